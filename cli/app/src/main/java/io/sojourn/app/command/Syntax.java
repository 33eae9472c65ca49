package io.sojourn.app.command;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a command takes. Every command also takes {@code --help} and {@code --plugins}.
 *
 * @param operands as the help shows them: {@code FILE} is one, {@code [FILE]} at most one, {@code
 *     FILE...} at least one, and the empty text none
 * @param about what the operands are, as a sentence
 * @param examples whole command lines, for the help
 */
public record Syntax(String operands, String about, List<Flag> flags, List<String> examples) {
  /** Takes nothing. */
  public static final Syntax NONE = of("", "");

  /** Copies the lists. */
  public Syntax {
    flags = List.copyOf(flags);
    examples = List.copyOf(examples);
  }

  /** Returns the syntax of operands without flags. */
  public static Syntax of(String operands, String about) {
    return new Syntax(operands, about, List.of(), List.of());
  }

  /** Returns this syntax with further flags. */
  public Syntax with(Flag... more) {
    return with(List.of(more));
  }

  /** Returns this syntax with further flags. */
  public Syntax with(List<Flag> more) {
    return new Syntax(
        operands, about, Stream.concat(flags.stream(), more.stream()).toList(), examples);
  }

  /** Returns this syntax with examples. */
  public Syntax withExamples(String... lines) {
    return new Syntax(operands, about, flags, List.of(lines));
  }

  /** Returns the least number of operands. */
  public int fewest() {
    return operands.isEmpty() || operands.startsWith("[") ? 0 : 1;
  }

  /** Returns the greatest number of operands. */
  public int most() {
    return operands.isEmpty() ? 0 : operands.contains("...") ? Integer.MAX_VALUE : 1;
  }
}
