/** The models of stock: one item under a policy, lots for a known demand, and the newsvendor. */
@NullMarked
package io.sojourn.inventory;

import org.jspecify.annotations.NullMarked;
