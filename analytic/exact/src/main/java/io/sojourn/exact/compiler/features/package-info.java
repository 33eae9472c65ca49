/**
 * What each feature of a model adds to the rules, as one mechanism each. {@code Starting} is the
 * simplest, and {@code Features} chooses among them. Not exported.
 */
@NullMarked
package io.sojourn.exact.compiler.features;

import org.jspecify.annotations.NullMarked;
