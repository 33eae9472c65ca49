package io.sojourn.spec;

import io.sojourn.error.Place;
import io.sojourn.random.RandomVariable;
import java.util.List;
import java.util.stream.Stream;

/** Reads a distribution: finds its kind, and applies what all kinds share. */
final class Laws {

  private Laws() {}

  static List<Key> keys(Field law, List<Key> further) {
    List<Key> own = law.has("distribution") ? kind(law).keys() : Moments.MEAN_AND_SPREAD;
    return Stream.of(own, Shapes.LAW_KEYS, further).flatMap(List::stream).toList();
  }

  static RandomVariable read(Field law) {
    if (!law.isMap()) {
      law.signedDuration();
      Place place = law.spec().place();
      Spec constant =
          new Spec.Mapping(List.of(), place)
              .with("distribution", new Spec.Scalar("deterministic", place))
              .with("mean", law.spec());
      return read(law.holding(constant));
    }
    double factor = law.find("times").map(Field::number).orElse(1.0);
    double shift = law.find("plus").map(Field::signedDuration).orElse(0.0);
    return law.build(() -> kind(law).read(law).affine(factor, shift));
  }

  private static DistributionKind kind(Field law) {
    if (law.reading().plugins().all(DistributionKind.class).isEmpty()) {
      throw law.error(
          "no distribution is installed. Add the artifact io.sojourn:sojourn-distributions.");
    }
    String implied = Moments.hasSpread(law) ? "general" : "exponential";
    return law.find("distribution")
        .map(name -> name.plugin(DistributionKind.class))
        .orElseGet(
            () -> law.reading().plugins().named(DistributionKind.class, "distribution", implied));
  }
}
