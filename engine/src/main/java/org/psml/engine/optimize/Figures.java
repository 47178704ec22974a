package org.psml.engine.optimize;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.model.Model;
import org.psml.engine.model.Report;
import org.psml.engine.model.Statistics;
import org.psml.engine.quantity.Measures;
import org.psml.engine.quantity.Quantities;
import org.psml.engine.quantity.QuantitySurveyor;
import org.psml.engine.statics.Statics;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.statics.StaticsResult;

/** Reads the figures that a formula names off one model after another. For one thread at a time. */
final class Figures {
  private static final Map<String, ToDoubleFunction<Measures>> QUANTITIES =
      Map.of(
          "area",
          Measures::area,
          "footprint",
          Measures::footprint,
          "mass",
          Measures::mass,
          "cost",
          Measures::cost);
  private static final Map<String, ToDoubleFunction<Report>> REPORTS =
      Map.of(
          "count", report -> (double) report.count(),
          "sum", Report::sum,
          "min", Report::min,
          "max", Report::max,
          "mean", report -> report.sum() / (double) report.count());

  private final Set<String> wanted;
  private final StaticsOptions statics;
  private final QuantitySurveyor surveyor = new QuantitySurveyor();

  Figures(Set<String> wanted, StaticsOptions statics) {
    this.wanted = wanted;
    this.statics = statics;
  }

  /** All that the model has. Quantities and statics take time, and are left out unless wanted. */
  Map<String, Double> of(Model model, Cancellation cancellation) {
    Map<String, Double> figures = new HashMap<>();
    Statistics statistics = model.statistics();
    for (Statistics.Row row : statistics.rows()) {
      if (row.kind() != Statistics.Kind.GROUP) {
        figures.merge(row.label() + ".count", (double) row.count(), Double::sum);
        figures.merge(row.label() + ".volume", row.volume(), Double::sum);
      }
    }
    model
        .reports()
        .forEach(
            (name, report) ->
                REPORTS.forEach(
                    (part, of) ->
                        figures.putIfAbsent(name + "." + part, of.applyAsDouble(report))));
    Stream.concat(statistics.rows().stream(), Stream.of(statistics.total(Statistics.Kind.SOLID)))
        .forEach(
            row -> {
              String label = row.label().isEmpty() ? "total" : row.label();
              figures.putIfAbsent(label + ".count", (double) row.count());
              figures.putIfAbsent(label + ".volume", row.volume());
            });
    if (wanted.stream()
        .anyMatch(name -> QUANTITIES.containsKey(name.substring(name.lastIndexOf('.') + 1)))) {
      addQuantities(surveyor.survey(model, statics.unit(), cancellation), figures);
    }
    if (wanted.contains("tilt") || wanted.contains("stands")) {
      Double direction =
          wanted.contains("tilt") ? requireNonNullElse(statics.direction(), 0.0) : null;
      StaticsResult result =
          Statics.analyse(
              model,
              new StaticsOptions(statics.friction(), statics.fixed(), direction, statics.unit()),
              cancellation,
              share -> {});
      figures.put("stands", result.stands() ? 1.0 : 0.0);
      figures.put("tilt", result.tiltDegrees());
    }
    return figures;
  }

  /** What has no price or no density has no such figure, so that naming it is an error. */
  private static void addQuantities(Quantities quantities, Map<String, Double> figures) {
    Map<String, Measures> byLabel = new HashMap<>();
    quantities
        .items()
        .forEach((item, measures) -> byLabel.merge(item.label(), measures, Measures::plus));
    byLabel.putIfAbsent("total", quantities.total(Statistics.Kind.SOLID));
    byLabel.forEach(
        (label, measures) ->
            QUANTITIES.forEach(
                (part, of) -> {
                  if (!Double.isNaN(of.applyAsDouble(measures))) {
                    figures.put(label + "." + part, of.applyAsDouble(measures));
                  }
                }));
  }
}
