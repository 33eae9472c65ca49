/** What every method finds out about a rule, and how it tells the user. Not exported. */
@NullMarked
package io.sojourn.inventory.evaluation;

import org.jspecify.annotations.NullMarked;
