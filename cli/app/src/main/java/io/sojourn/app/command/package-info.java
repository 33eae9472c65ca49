/** What a command of {@code sojourn} is, and what it is given. A plugin can add commands. */
@NullMarked
package io.sojourn.app.command;

import org.jspecify.annotations.NullMarked;
