/** Finds model kinds, distributions, solvers and other parts, built-in or not, by one door. */
@NullMarked
package io.sojourn.plugin;

import org.jspecify.annotations.NullMarked;
