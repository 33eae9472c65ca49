/** The choice of a job's next station, as a plugin. */
@NullMarked
package io.sojourn.routing;

import org.jspecify.annotations.NullMarked;
