/** Models, questions, results, the service interfaces and the dispatcher. */
module io.sojourn.api {
  requires transitive org.jspecify;
}
