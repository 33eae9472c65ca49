/**
 * The analysis of a simulation's output, for data of your own and for Sojourn's estimates. Shortle
 * et al., section 9.3.4.
 */
@NullMarked
package io.sojourn.output;

import org.jspecify.annotations.NullMarked;
