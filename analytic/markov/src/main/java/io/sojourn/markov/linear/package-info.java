/**
 * The linear algebra of chains, on primitive arrays. It never subtracts one rate from another, so
 * small probabilities keep their digits. Not exported.
 *
 * <p>A long loop reports its work to a meter, which may stop it. The unit is one multiplication and
 * addition in a sparse matrix.
 */
@NullMarked
package io.sojourn.markov.linear;

import org.jspecify.annotations.NullMarked;
