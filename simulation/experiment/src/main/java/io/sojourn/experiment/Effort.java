package io.sojourn.experiment;

import io.sojourn.question.Question;
import io.sojourn.result.Answer;
import java.util.Map;

/**
 * How much an experiment ran, and what it found.
 *
 * @param events those of pilot runs included
 * @param warmUp the time left out of the shortest replication; 0 for a finite span
 * @param length the time of the shortest replication; infinite for a finite span
 */
public record Effort(
    long replications,
    long events,
    double warmUp,
    double length,
    Map<Question, Answer> estimates) {}
