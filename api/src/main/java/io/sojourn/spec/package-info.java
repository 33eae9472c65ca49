/** The text of a model as a tree, the keys that it may have, and the reading of its values. */
@NullMarked
package io.sojourn.spec;

import org.jspecify.annotations.NullMarked;
