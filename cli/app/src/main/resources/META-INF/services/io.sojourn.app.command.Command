io.sojourn.app.catalogue.CompletionCommand
io.sojourn.app.catalogue.ListCommand
io.sojourn.app.catalogue.SchemaCommand
io.sojourn.app.jmt.ImportCommand
io.sojourn.app.solve.CompareCommand
io.sojourn.app.solve.ExplainCommand
io.sojourn.app.solve.QueueCommand
io.sojourn.app.solve.SolveCommand
