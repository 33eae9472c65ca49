/** What a command is, and what it is given: flags, streams and files. Not exported. */
@NullMarked
package io.sojourn.app.command;

import org.jspecify.annotations.NullMarked;
