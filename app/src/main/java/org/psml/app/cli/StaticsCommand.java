package org.psml.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.statics.JointTable;
import org.psml.engine.statics.Statics;
import org.psml.engine.statics.StaticsDiagram;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.statics.StaticsResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml statics}. */
@Command(
    name = "statics",
    description = "Tell whether a model's solids stand as dry blocks, and how far they can tilt.")
final class StaticsCommand implements Callable<Integer> {
  @Mixin private BlockOptions blocks = new BlockOptions();

  @Option(
      names = "--report",
      paramLabel = "OUT.csv",
      description = "Write what each joint carries.")
  private @Nullable Path table;

  @Mixin private AnalysisRun analysis;
  private final ConsoleReporter report;

  StaticsCommand(ConsoleReporter report) {
    this.report = report;
    analysis = new AnalysisRun(report);
  }

  @Override
  public Integer call() throws IOException {
    StaticsOptions options = blocks.in(analysis.unit());
    if (table != null) {
      new OutputFiles().add(table, List.of(ExportFormat.CSV));
    }
    return analysis.run(
        (model, cancellation) -> {
          StaticsResult result =
              Statics.analyse(model, options, cancellation, new ProgressPrinter(report, "solving"));
          report.overlaps(result.overlaps());
          report.warnOfEach(
              result.floating().stream().map(block -> result.name(block) + " floats").toList());
          analysis.write(
              model,
              () -> StaticsDiagram.of(result),
              table == null ? Map.of() : Map.of(table, out -> JointTable.write(result, out)),
              cancellation);
          if (analysis.json) {
            analysis.printJson(fieldsOf(result));
          } else {
            report.line(result.summary());
          }
          return CommandLineApp.DONE;
        });
  }

  private static Map<String, Object> fieldsOf(StaticsResult result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("stands", result.stands());
    fields.put("blocks", result.blocks().size());
    fields.put("contacts", result.joints().size());
    if (result.options().direction() != null) {
      fields.put("tiltDegrees", Math.rint(result.tiltDegrees() * 1e4) / 1e4);
    }
    fields.put("moving", result.movingCount());
    fields.put("jointsInTension", result.jointsInTension().size());
    fields.put("floating", result.floating().stream().map(result::name).toList());
    fields.put(
        "overlaps",
        result.overlaps().stream()
            .distinct()
            .map(pair -> List.of(pair.one(), pair.other()))
            .toList());
    return fields;
  }
}
