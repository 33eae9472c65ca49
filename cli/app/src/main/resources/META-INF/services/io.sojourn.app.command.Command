io.sojourn.app.solve.SolveCommand
