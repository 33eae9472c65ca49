/** Each kind of model, built from stations and arrivals for one replication. Not exported. */
@NullMarked
package io.sojourn.continuoustime.plant;

import org.jspecify.annotations.NullMarked;
