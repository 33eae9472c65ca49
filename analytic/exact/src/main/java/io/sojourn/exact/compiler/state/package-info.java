/**
 * A state of the chain. Not exported.
 *
 * <p>A {@code State} has a {@code Room} for each station. There {@code Customer}s wait, and each
 * busy {@code Server} holds a {@code Job}. All lists are {@code Runs}, which count equal items
 * instead of telling them apart, and so keep the chain small.
 */
@NullMarked
package io.sojourn.exact.compiler.state;

import org.jspecify.annotations.NullMarked;
