package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Discrete;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.DataSource;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shapes;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads {@code distribution: empirical}. */
public final class EmpiricalKind extends LawKind {
  /** Creates the kind. */
  public EmpiricalKind() {
    super("empirical", "Observed values, listed or in a table, with equal weights.");
  }

  @Override
  public List<Key> keys() {
    return Key.join(
        Shapes.TABLE,
        Key.optional("values", Shapes.NUMBERS, "The observations, instead of a table."));
  }

  @Override
  public RandomVariable read(Field law) {
    Field source = law.oneOf("values", "file");
    if (source.key().equals("values")) {
      return Discrete.empirical(each(source, Field::signedDuration));
    }
    DataSource.Column column = law.reading().data().read(law, OptionalDouble.empty());
    double[] values = column.timestamps() ? gaps(column.values()) : column.values();
    if (values.length == 0) {
      throw source.error(
          "the table "
              + source
              + " gives no "
              + (column.timestamps() ? "gap between two instants" : "value")
              + ". Check `column` and `where`.");
    }
    return Discrete.empirical(values);
  }

  private static double[] gaps(double[] instants) {
    double[] sorted = DoubleStream.of(instants).sorted().toArray();
    return IntStream.range(1, sorted.length).mapToDouble(i -> sorted[i] - sorted[i - 1]).toArray();
  }
}
