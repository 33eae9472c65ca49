package io.sojourn.reports.drawing;

import io.sojourn.reports.markup.Element;

/** A position or a displacement in a drawing; y grows downward. */
record Point(double x, double y) {
  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(factor * x, factor * y);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** Returns the direction, with length 1. */
  Point unit() {
    return length() == 0 ? new Point(0, -1) : times(1 / length());
  }

  /** Returns this turned clockwise on the page, by an angle in radians. */
  Point turned(double angle) {
    return new Point(
        x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle));
  }

  /** Returns both coordinates, as a path has them. */
  @Override
  public String toString() {
    return Element.coordinate(x) + " " + Element.coordinate(y);
  }
}
