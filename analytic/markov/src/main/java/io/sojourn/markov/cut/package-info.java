/**
 * Solves chains with unlimited variables inside a box, which grows until the answers settle. Not
 * exported.
 */
@NullMarked
package io.sojourn.markov.cut;

import org.jspecify.annotations.NullMarked;
