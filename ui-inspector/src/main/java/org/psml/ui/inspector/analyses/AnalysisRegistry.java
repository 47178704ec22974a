package org.psml.ui.inspector.analyses;

import java.util.List;
import org.psml.engine.physics.Simulation;
import org.psml.ui.common.analysis.Analyses;
import org.psml.ui.common.analysis.AnalysisHost;
import org.psml.ui.inspector.drawing.DrawingAnalysis;
import org.psml.ui.inspector.quake.QuakeAnalysis;
import org.psml.ui.inspector.routes.RoutesAnalysis;
import org.psml.ui.inspector.search.FitAnalysis;
import org.psml.ui.inspector.search.OptimizeAnalysis;
import org.psml.ui.inspector.statics.StaticsAnalysis;
import org.psml.ui.inspector.sweep.SweepAnalysis;

/** A line here gives an analysis its tab, its menu items, its key and its place in the view. */
public final class AnalysisRegistry {
  private AnalysisRegistry() {}

  public static Analyses create(AnalysisHost host) {
    return new Analyses(
        host,
        List.of(
            new DrawingAnalysis(host),
            new SweepAnalysis(host),
            new OptimizeAnalysis(host),
            new FitAnalysis(host),
            new StaticsAnalysis(host),
            new QuakeAnalysis(host, Simulation::unavailableReason),
            new RoutesAnalysis(host)));
  }
}
