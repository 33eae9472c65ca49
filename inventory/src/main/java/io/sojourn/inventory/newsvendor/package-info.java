/** One order for one period of random demand. */
@NullMarked
package io.sojourn.inventory.newsvendor;

import org.jspecify.annotations.NullMarked;
