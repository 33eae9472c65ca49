/** Numerical inversion of your own Laplace transform or generating function. */
@NullMarked
package io.sojourn.distributions.inversion;

import org.jspecify.annotations.NullMarked;
