/**
 * Networks of stations, open, closed or mixed.
 *
 * <p>However the routing was written, a method sees it in one form: a job is always in one {@link
 * io.sojourn.network.Stage}, and moves from stage to stage. {@link
 * io.sojourn.network.NetworkMeasures} says what each measure means.
 */
@NullMarked
package io.sojourn.network;

import org.jspecify.annotations.NullMarked;
