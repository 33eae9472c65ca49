/** Simulation of period-by-period recursions. */
module io.sojourn.discretetime {
  requires transitive io.sojourn.experiment;
}
