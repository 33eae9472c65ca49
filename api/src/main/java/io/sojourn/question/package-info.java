/**
 * What can be asked of a model: measures, statistics of random quantities, and arithmetic on them.
 */
@NullMarked
package io.sojourn.question;

import org.jspecify.annotations.NullMarked;
