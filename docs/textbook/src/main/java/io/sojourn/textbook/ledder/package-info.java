/** Ledder, <i>Introduction to Queueing Theory</i>, a class for each chapter. Not exported. */
@NullMarked
package io.sojourn.textbook.ledder;

import org.jspecify.annotations.NullMarked;
