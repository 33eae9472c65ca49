/**
 * The keys of this module's model kinds, and their way into the builders. Not exported. Staffing
 * borrows a station's keys.
 */
@NullMarked
package io.sojourn.kinds;

import org.jspecify.annotations.NullMarked;
