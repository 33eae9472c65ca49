/** Contract checks for the authors of plugins. */
module io.sojourn.testkit {
  requires transitive io.sojourn.api;
  requires commons.math3;

  exports io.sojourn.testkit;
}
