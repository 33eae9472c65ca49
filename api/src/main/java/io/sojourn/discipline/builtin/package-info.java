/** The disciplines behind {@link io.sojourn.queue.Disciplines}. Not exported. */
@NullMarked
package io.sojourn.discipline.builtin;

import org.jspecify.annotations.NullMarked;
