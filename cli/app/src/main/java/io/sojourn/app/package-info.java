/** The entry point of the command: parsing, help, plugins and exit statuses. Not exported. */
@NullMarked
package io.sojourn.app;

import org.jspecify.annotations.NullMarked;
