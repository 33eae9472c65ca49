/** Text tables, JSON, CSV, plots and HTML. */
module io.sojourn.reports {
  requires transitive io.sojourn.api;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;

  exports io.sojourn.reports.data;
  exports io.sojourn.reports.html;
  exports io.sojourn.reports.plot;
  exports io.sojourn.reports.text;
}
