/** A program that needs sojourn-continuous-time alone. */
module org.example.simulation {
  requires io.sojourn.continuoustime;
}
