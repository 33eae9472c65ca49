/** The commands that answer a model: solve, queue, compare and explain. Not exported. */
@NullMarked
package io.sojourn.app.solve;

import org.jspecify.annotations.NullMarked;
