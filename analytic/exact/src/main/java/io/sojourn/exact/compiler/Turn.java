package io.sojourn.exact.compiler;

import io.sojourn.exact.compiler.layouts.Compiled;
import io.sojourn.exact.compiler.methods.Method;
import io.sojourn.exact.compiler.methods.Occupancy;
import io.sojourn.exact.compiler.methods.Reading;
import io.sojourn.exact.compiler.readings.Pictures;
import io.sojourn.exact.compiler.readings.Readings;
import io.sojourn.exact.compiler.size.Effort;
import io.sojourn.question.Epoch;
import io.sojourn.question.Question;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One solver's turn. An answer is given only if the neglected states cannot change its first eight
 * digits. For a value too small for that, such as a far tail, the chain is solved once more, with
 * less neglected.
 */
final class Turn {
  private static final double FIRST_TOLERANCE = 1e-13;
  private static final double LAST_TOLERANCE = 1e-250;
  private static final double RELATIVE_ERROR = 1e-8;
  private static final int ROUNDS = 3;

  private final Compiled system;
  private final Method method;
  private final Inquiry inquiry;

  Turn(Compiled system, Method method, Inquiry inquiry) {
    this.system = system;
    this.method = method;
    this.inquiry = inquiry;
  }

  void run() {
    // A time and a horizon share one pass through time; every other epoch has a chain of its own.
    Map<Epoch, List<Question>> groups = new LinkedHashMap<>();
    for (Question question : inquiry.questions()) {
      Epoch epoch = question.epoch();
      if (method.covers(system, epoch) && Readings.mayGive(question)) {
        groups
            .computeIfAbsent(
                system.isLongRun(epoch) || epoch.type() == Epoch.Type.CUSTOMER
                    ? epoch
                    : new Epoch(Epoch.Type.AT, 0),
                key -> new ArrayList<>())
            .add(question);
      }
    }
    if (!groups.isEmpty()) {
      inquiry.explain(
          () ->
              List.of(
                  Step.of(
                          "Every time is a sum of exponential phases, so the system is a Markov chain. Its state says how many wait, and how many servers are in each phase.")
                      .from("Shortle et al., section 4.3")));
    }
    for (List<Question> questions : groups.values()) {
      try {
        answer(questions);
      } catch (DeclinedException declined) {
        questions.forEach(
            question -> inquiry.decline(question, String.valueOf(declined.getMessage())));
      }
    }
  }

  private void answer(List<Question> questions) {
    Effort effort = new Effort(inquiry, questions.stream().anyMatch(inquiry::isAsked));
    double tolerance = FIRST_TOLERANCE;
    List<Question> open = questions;
    for (int round = 0; round < ROUNDS && !open.isEmpty(); round++) {
      double next = tolerance / 100;
      Set<Epoch> epochs =
          open.stream().map(Question::epoch).collect(Collectors.toCollection(LinkedHashSet::new));
      for (Map.Entry<Epoch, Occupancy> solved :
          method.solve(system, epochs, tolerance, effort).entrySet()) {
        next = Math.min(next, answer(open, solved.getKey(), solved.getValue(), tolerance, effort));
      }
      tolerance = Math.max(LAST_TOLERANCE, next);
      open = open.stream().filter(inquiry::isOpen).filter(inquiry::isAsked).toList();
    }
    questions.forEach(
        question ->
            inquiry.decline(
                question, "cannot give it to eight digits, as it depends on the rarest states"));
  }

  /** Answers what it can for one epoch, and returns the tolerance that the rest would need. */
  private double answer(
      List<Question> questions, Epoch epoch, Occupancy occupancy, double tolerance, Effort effort) {
    Readings readings = new Readings(system, epoch, occupancy, tolerance, effort);
    double needed = tolerance;
    boolean answered = false;
    for (Question question :
        questions.stream().filter(question -> question.epoch().equals(epoch)).toList()) {
      try {
        Reading reading =
            readings
                .of(question, inquiry.isAsked(question))
                .orElseThrow(() -> new DeclinedException("has no way to give it"));
        double allowed =
            Math.max(RELATIVE_ERROR * Math.abs(reading.value()), 1e10 * LAST_TOLERANCE);
        if (!Double.isFinite(reading.value())) {
          inquiry.decline(question, "found no sound value");
        } else if (reading.error() <= allowed
            || (reading.value() == 0 && occupancy.cut().limits().isEmpty())) {
          inquiry.offer(question, reading::value);
          answered = true;
        } else if (inquiry.isAsked(question)) {
          needed =
              Math.min(
                  needed,
                  Math.max(occupancy.neglected(), LAST_TOLERANCE)
                      * allowed
                      / reading.error()
                      / 100);
        }
      } catch (DeclinedException declined) {
        inquiry.decline(question, String.valueOf(declined.getMessage()));
      }
    }
    if (answered) {
      inquiry.explain(readings::steps);
    }
    if (answered && system.isLongRun(epoch) && tolerance == FIRST_TOLERANCE) {
      Pictures.add(system, occupancy, inquiry);
    }
    return needed;
  }
}
