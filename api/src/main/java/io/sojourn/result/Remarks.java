package io.sojourn.result;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What goes with the numbers. The steps and figures are made only when somebody asks for them.
 *
 * @param notes findings in plain words: the bottleneck, what to order
 * @param warnings what limits the trust in the numbers
 */
public record Remarks(
    List<String> notes,
    List<String> warnings,
    Supplier<List<Step>> steps,
    Supplier<List<Figure>> figures) {
  /** Copies the lists, without repeats. */
  public Remarks {
    notes = notes.stream().distinct().toList();
    warnings = warnings.stream().distinct().toList();
  }

  /** Returns warnings alone. */
  public static Remarks ofWarnings(List<String> warnings) {
    return new Remarks(List.of(), warnings, List::of, List::of);
  }

  /** Returns these remarks followed by others. */
  public Remarks and(Remarks more) {
    return new Remarks(
        join(notes, more.notes),
        join(warnings, more.warnings),
        () -> join(steps.get(), more.steps.get()),
        () -> join(figures.get(), more.figures.get()));
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
