/** Bounds, two-moment formulas, fluid and diffusion models, and decomposition. */
module io.sojourn.approximate {
  requires transitive io.sojourn.exact;
  requires commons.math3;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.numbers.gamma;

  exports io.sojourn.approximate;

  provides io.sojourn.solver.Solver with
      io.sojourn.approximate.fluid.FluidSolver,
      io.sojourn.approximate.limits.CentralLimitSolver,
      io.sojourn.approximate.limits.DiffusionSolver,
      io.sojourn.approximate.limits.HalfinWhittSolver,
      io.sojourn.approximate.limits.KolesarGreenSolver,
      io.sojourn.approximate.limits.SlowRetrialSolver,
      io.sojourn.approximate.moments.AllenCunneenSolver,
      io.sojourn.approximate.moments.DaleyUpperSolver,
      io.sojourn.approximate.moments.HeavyTrafficSolver,
      io.sojourn.approximate.moments.KingmanSolver,
      io.sojourn.approximate.moments.KingmanUpperSolver,
      io.sojourn.approximate.moments.KraemerLangenbachBelzSolver,
      io.sojourn.approximate.moments.MarchalLowerSolver,
      io.sojourn.approximate.moments.MarchalSolver,
      io.sojourn.approximate.moments.MarshallLowerSolver,
      io.sojourn.approximate.moments.SakasegawaSolver,
      io.sojourn.approximate.networks.AsymptoticLowerSolver,
      io.sojourn.approximate.networks.AsymptoticUpperSolver,
      io.sojourn.approximate.networks.ErlangFixedPointSolver,
      io.sojourn.approximate.networks.FluidNetworkSolver,
      io.sojourn.approximate.networks.KleinrockSolver,
      io.sojourn.approximate.networks.QnaSolver,
      io.sojourn.approximate.networks.SakasegawaNetworkSolver,
      io.sojourn.approximate.networks.SchweitzerSolver;
}
