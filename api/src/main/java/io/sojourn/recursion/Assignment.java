package io.sojourn.recursion;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Context;
import io.sojourn.expression.Expression;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One step of a period: it gives a name a new value. */
public record Assignment(String name, Expression value) {
  private static final Pattern FORM =
      Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*=(.*)", Pattern.DOTALL);

  /** Parses text such as {@code L = max(L + a - 12, 0)}. */
  public static Assignment parse(String text, Context context) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new ModelException(
          "the step `"
              + text
              + "` assigns nothing. Write it like `L = max(L + a - c, 0)`, and in quotes if it has a comma and the list is in square brackets.");
    }
    return new Assignment(
        checkedName(parts.group(1), context), Expression.parse(parts.group(2).strip(), context));
  }

  /**
   * Returns a name that can be assigned to.
   *
   * @throws ModelException if expressions would read it as something else, such as a parameter
   */
  public static String checkedName(String name, Context context) {
    if (!FORM.matcher(name + "=").matches()
        || context.parameters().containsKey(name)
        || name.equals("pi")) {
      throw new ModelException(
          "`"
              + name
              + "` cannot name a value that changes. Use a word of letters, digits and underscores that is no parameter.");
    }
    return name;
  }

  @Override
  public String toString() {
    return name + " = " + value;
  }
}
