/** The sojourn command and its page. It exports nothing. */
module io.sojourn.app {
  requires io.sojourn.formats;
  requires io.sojourn.reports;
  requires io.sojourn.fitting;
  requires io.sojourn.optimization;
  requires jdk.httpserver;
}
