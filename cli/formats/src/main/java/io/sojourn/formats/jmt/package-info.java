/** Models saved by Java Modelling Tools, as model files. Not exported. */
@NullMarked
package io.sojourn.formats.jmt;

import org.jspecify.annotations.NullMarked;
