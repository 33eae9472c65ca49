/**
 * The lecture notes <i>Examples of M/M/1 type models</i>, a class for each chapter. Not exported.
 */
@NullMarked
package io.sojourn.textbook.mm1type;

import org.jspecify.annotations.NullMarked;
