/** Answers, each with how it was obtained, and the steps and figures that go with them. */
@NullMarked
package io.sojourn.result;

import org.jspecify.annotations.NullMarked;
