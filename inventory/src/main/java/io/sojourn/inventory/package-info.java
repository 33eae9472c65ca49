/**
 * One item in stock: its demand, lead time, costs and policy, and the measures that can be asked.
 */
@NullMarked
package io.sojourn.inventory;

import org.jspecify.annotations.NullMarked;
