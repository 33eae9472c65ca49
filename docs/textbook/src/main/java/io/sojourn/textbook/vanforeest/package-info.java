/**
 * Van Foreest, <i>Sample Path Analysis and Simulation of Stochastic Systems</i>, a class for each
 * chapter. Not exported.
 */
@NullMarked
package io.sojourn.textbook.vanforeest;

import org.jspecify.annotations.NullMarked;
