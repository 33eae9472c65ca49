package io.sojourn.distributions;

import io.sojourn.random.PhaseForm;
import io.sojourn.random.RandomVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds phase forms from others. Shortle et al., section 4.3.2. */
final class PhaseForms {
  /** Beyond this a dense generator costs more than any method gains from it. */
  static final int MOST_PHASES = 2000;

  private PhaseForms() {}

  /** Returns the form that passes through phases of these rates in turn. */
  static Optional<PhaseForm> series(double... rates) {
    if (rates.length > MOST_PHASES) {
      return Optional.empty();
    }
    double[] initial = new double[rates.length];
    double[][] generator = new double[rates.length][rates.length];
    initial[0] = 1;
    for (int i = 0; i < rates.length; i++) {
      generator[i][i] = -rates[i];
      if (i + 1 < rates.length) {
        generator[i][i + 1] = rates[i];
      }
    }
    return Optional.of(PhaseForm.of(initial, generator));
  }

  /** Returns the form of one of these laws, chosen at random. */
  static Optional<PhaseForm> mixture(double[] probabilities, List<RandomVariable> laws) {
    return of(laws).map(forms -> join(probabilities, forms, false));
  }

  /** Returns the form of the sum of these laws. */
  static Optional<PhaseForm> sum(List<RandomVariable> laws) {
    double[] first = new double[laws.size()];
    first[0] = 1;
    return of(laws).map(forms -> join(first, forms, true));
  }

  private static Optional<List<PhaseForm>> of(List<RandomVariable> laws) {
    List<PhaseForm> forms = new ArrayList<>();
    int size = 0;
    for (RandomVariable law : laws) {
      Optional<PhaseForm> form = law.phases();
      size += form.map(PhaseForm::size).orElse(0);
      if (form.isEmpty() || size > MOST_PHASES) {
        return Optional.empty();
      }
      forms.add(form.get());
    }
    return Optional.of(forms);
  }

  private static PhaseForm join(double[] starts, List<PhaseForm> forms, boolean inTurn) {
    int size = forms.stream().mapToInt(PhaseForm::size).sum();
    double[] initial = new double[size];
    double[][] generator = new double[size][size];
    for (int block = 0, offset = 0; block < forms.size(); offset += forms.get(block++).size()) {
      PhaseForm form = forms.get(block);
      for (int from = 0; from < form.size(); from++) {
        initial[offset + from] = starts[block] * form.initial(from);
        for (int to = 0; to < form.size(); to++) {
          generator[offset + from][offset + to] = form.rate(from, to);
        }
        for (int to = 0;
            inTurn && block + 1 < forms.size() && to < forms.get(block + 1).size();
            to++) {
          generator[offset + from][offset + form.size() + to] =
              form.exitRate(from) * forms.get(block + 1).initial(to);
        }
      }
    }
    return PhaseForm.of(initial, generator);
  }
}
