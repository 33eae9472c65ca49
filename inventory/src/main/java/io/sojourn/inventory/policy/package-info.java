/** What a plugin implements to add an inventory policy. */
@NullMarked
package io.sojourn.inventory.policy;

import org.jspecify.annotations.NullMarked;
