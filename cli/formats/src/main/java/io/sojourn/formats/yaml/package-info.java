/** Trees read from YAML, and written as YAML. Not exported. */
@NullMarked
package io.sojourn.formats.yaml;

import org.jspecify.annotations.NullMarked;
