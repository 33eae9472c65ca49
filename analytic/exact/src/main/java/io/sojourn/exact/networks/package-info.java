/** Textbook functions for networks, beyond what a model's measures give. */
@NullMarked
package io.sojourn.exact.networks;

import org.jspecify.annotations.NullMarked;
