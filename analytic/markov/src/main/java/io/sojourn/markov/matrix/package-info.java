/**
 * Small chains as matrices, with what a textbook asks of them: powers, classes, passage times, the
 * jump chain and the reversed chain. States are numbered from 0.
 */
@NullMarked
package io.sojourn.markov.matrix;

import org.jspecify.annotations.NullMarked;
