/** The sojourn command and its page. */
module io.sojourn.app {
  requires transitive io.sojourn.formats;
  requires transitive io.sojourn.reports;
  requires transitive io.sojourn.fitting;
  requires transitive io.sojourn.optimization;
  requires jdk.httpserver;

  exports io.sojourn.app.command;

  provides io.sojourn.app.command.Command with
      io.sojourn.app.catalogue.CompletionCommand,
      io.sojourn.app.catalogue.ListCommand,
      io.sojourn.app.catalogue.SchemaCommand,
      io.sojourn.app.fit.FitDemandCommand,
      io.sojourn.app.fit.FitLogCommand,
      io.sojourn.app.fit.FitSamplesCommand,
      io.sojourn.app.jmt.ImportCommand,
      io.sojourn.app.serve.ServeCommand,
      io.sojourn.app.solve.CompareCommand,
      io.sojourn.app.solve.ExplainCommand,
      io.sojourn.app.solve.QueueCommand,
      io.sojourn.app.solve.ReportCommand,
      io.sojourn.app.solve.SolveCommand,
      io.sojourn.app.sweep.SweepCommand;
}
