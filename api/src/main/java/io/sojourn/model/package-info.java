/** What every model has, whatever its kind, and the way from a model file to one. */
@NullMarked
package io.sojourn.model;

import org.jspecify.annotations.NullMarked;
