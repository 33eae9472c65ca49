/**
 * Averages a function over a law, and tabulates a costly function, each with an error test. Not
 * exported.
 */
@NullMarked
package io.sojourn.distributions.integration;

import org.jspecify.annotations.NullMarked;
