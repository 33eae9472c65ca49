/**
 * Lot sizes for a known demand: at a steady rate (EOQ, EPQ), or period by period (Wagner-Whitin).
 */
@NullMarked
package io.sojourn.inventory.lots;

import org.jspecify.annotations.NullMarked;
