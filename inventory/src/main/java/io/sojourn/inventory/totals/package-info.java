/** Laws of the demand over some time, with their loss functions. Not exported. */
@NullMarked
package io.sojourn.inventory.totals;

import org.jspecify.annotations.NullMarked;
