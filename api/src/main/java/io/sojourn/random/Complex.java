package io.sojourn.random;

/** A complex number, for the arguments and values of transforms. */
public record Complex(double real, double imaginary) {
  /** Zero. */
  public static final Complex ZERO = of(0);

  /** One. */
  public static final Complex ONE = of(1);

  /** Returns a real number. */
  public static Complex of(double real) {
    return new Complex(real, 0);
  }

  /** Returns the number of this size and angle. */
  public static Complex polar(double size, double angle) {
    return new Complex(size * Math.cos(angle), size * Math.sin(angle));
  }

  /** Returns the sum. */
  public Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  /** Returns the sum. */
  public Complex plus(double other) {
    return new Complex(real + other, imaginary);
  }

  /** Returns the difference. */
  public Complex minus(Complex other) {
    return new Complex(real - other.real, imaginary - other.imaginary);
  }

  /** Returns the product. */
  public Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  /** Returns the product. */
  public Complex times(double factor) {
    return new Complex(real * factor, imaginary * factor);
  }

  /** Returns the quotient, scaled so that it overflows only if the result does. */
  public Complex over(Complex divisor) {
    double scale = Math.max(Math.abs(divisor.real), Math.abs(divisor.imaginary));
    double c = divisor.real / scale;
    double d = divisor.imaginary / scale;
    double norm = (c * c + d * d) * scale;
    return new Complex((real * c + imaginary * d) / norm, (imaginary * c - real * d) / norm);
  }

  /** Returns the distance from 0. */
  public double abs() {
    return Math.hypot(real, imaginary);
  }

  /** Returns e to this power. */
  public Complex exp() {
    return polar(Math.exp(real), imaginary);
  }

  /** Returns the principal logarithm. */
  public Complex log() {
    return new Complex(Math.log(abs()), Math.atan2(imaginary, real));
  }

  /** Returns the principal power. */
  public Complex pow(double exponent) {
    return polar(Math.pow(abs(), exponent), exponent * Math.atan2(imaginary, real));
  }
}
