package io.sojourn.expression;

/** An expression made ready for fast and repeated evaluation. It is safe to share among threads. */
@FunctionalInterface
public interface Formula {
  /** Returns the value, given that of each name at the slot chosen when it was compiled. */
  double evaluate(double[] slots);
}
