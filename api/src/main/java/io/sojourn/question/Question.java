package io.sojourn.question;

/** The smallest thing that a solver answers. Equal questions are equal values. */
public sealed interface Question extends Query permits Measure, Statistic {
  /** Returns the time that this is about. */
  Epoch epoch();

  /** Returns this question about another time. */
  Question when(Epoch epoch);

  /** Returns this question for one class, one station, or a class at a station. */
  Question of(String... scope);

  /** Returns this question at a time, from the initial state. */
  default Question at(double time) {
    return when(new Epoch(Epoch.Type.AT, time));
  }

  /** Returns this question for one arrival, counted from 1. */
  default Question forCustomer(long number) {
    return when(new Epoch(Epoch.Type.CUSTOMER, (double) number));
  }
}
