/** When to order, and how much: the usual policies, and the interface for further ones. */
@NullMarked
package io.sojourn.inventory.policy;

import org.jspecify.annotations.NullMarked;
