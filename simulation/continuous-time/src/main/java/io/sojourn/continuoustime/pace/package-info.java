/** Work that is done at a changing rate. Not exported. */
@NullMarked
package io.sojourn.continuoustime.pace;

import org.jspecify.annotations.NullMarked;
