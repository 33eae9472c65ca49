/** Reads the model files of this module. Not exported. */
@NullMarked
package io.sojourn.inventory.kinds;

import org.jspecify.annotations.NullMarked;
