/** Inventory policies, lot sizes and the newsvendor. */
module io.sojourn.inventory {
  requires transitive io.sojourn.distributions;
  requires io.sojourn.markov;
  requires io.sojourn.experiment;
  requires commons.math3;
  requires org.apache.commons.statistics.distribution;

  exports io.sojourn.inventory;
  exports io.sojourn.inventory.policy;

  provides io.sojourn.solver.Solver with
      io.sojourn.inventory.chains.PipelineSolver,
      io.sojourn.inventory.formulas.LostSalesSolver,
      io.sojourn.inventory.formulas.LotPlanSolver,
      io.sojourn.inventory.formulas.LotSizeSolver,
      io.sojourn.inventory.formulas.NewsvendorSolver,
      io.sojourn.inventory.formulas.PositionSolver,
      io.sojourn.inventory.simulation.InventoryReplay,
      io.sojourn.inventory.simulation.InventorySimulator,
      io.sojourn.inventory.simulation.NewsvendorSimulator;
  provides io.sojourn.model.ModelKind with
      io.sojourn.inventory.kinds.InventoryKind,
      io.sojourn.inventory.kinds.LotSizeKind,
      io.sojourn.inventory.kinds.NewsvendorKind;
  provides io.sojourn.inventory.policy.InventoryPolicy with
      io.sojourn.inventory.rules.BaseStock,
      io.sojourn.inventory.rules.FixedInterval,
      io.sojourn.inventory.rules.FixedLots,
      io.sojourn.inventory.rules.MinMax;
}
