/** The commands that describe what is installed: list, schema and completion. Not exported. */
@NullMarked
package io.sojourn.app.catalogue;

import org.jspecify.annotations.NullMarked;
