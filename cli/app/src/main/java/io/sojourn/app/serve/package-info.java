/** The live page and its server. Not exported. */
@NullMarked
package io.sojourn.app.serve;

import org.jspecify.annotations.NullMarked;
