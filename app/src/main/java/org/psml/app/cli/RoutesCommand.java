package org.psml.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.ShapePath;
import org.psml.engine.routes.Room;
import org.psml.engine.routes.Routes;
import org.psml.engine.routes.RoutesDiagram;
import org.psml.engine.routes.Walker;
import org.psml.engine.syntax.Literal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml routes}. */
@Command(name = "routes", description = "Tell which rooms a person can walk to, and how far it is.")
final class RoutesCommand implements Callable<Integer> {
  @Option(
      names = "--from",
      paramLabel = "X,Y,Z",
      description = "Where to start (default: outside).")
  private @Nullable String from;

  @Option(
      names = "--through",
      paramLabel = "PATH",
      description = "Solids that do not block, such as doors.")
  private String through = "";

  @Option(names = "--width", paramLabel = "W", description = "Of the person (default: 0.6 m).")
  private @Nullable Double width;

  @Option(names = "--height", paramLabel = "H", description = "Of the person (default: 1.9 m).")
  private @Nullable Double height;

  @Option(names = "--step", paramLabel = "S", description = "The highest step (default: 0.25 m).")
  private @Nullable Double step;

  @Mixin private AnalysisRun analysis;
  private final ConsoleReporter report;

  RoutesCommand(ConsoleReporter report) {
    this.report = report;
    analysis = new AnalysisRun(report);
  }

  @Override
  public Integer call() throws IOException {
    Walker usual = Walker.USUAL.in(analysis.unit());
    double tall = requireNonNullElse(height, usual.height());
    Walker walker =
        new Walker(
            requireNonNullElse(width, usual.width()),
            tall,
            requireNonNullElse(step, Math.min(tall, usual.step())),
            through);
    Vec3 start = from == null ? null : point(from);
    return analysis.run(
        (model, cancellation) -> {
          if (!through.isEmpty()
              && model.select(new ShapePath(through)).statistics().rows().isEmpty()) {
            report.warn("--through matches no terminal");
          }
          Routes routes =
              new Routes(
                  model, walker, start, cancellation, new ProgressPrinter(report, "walking"));
          analysis.write(
              model, () -> RoutesDiagram.of(routes, cancellation), Map.of(), cancellation);
          if (analysis.json) {
            analysis.printJson(
                Map.of("rooms", routes.rooms().stream().map(RoutesCommand::fieldsOf).toList()));
          } else {
            print(routes);
          }
          return CommandLineApp.DONE;
        });
  }

  private static Vec3 point(String text) {
    if (Literal.parse("{" + text + "}") instanceof Literal.OfList list
        && list.items().size() == 3
        && list.items().stream().allMatch(Literal.OfNumber.class::isInstance)) {
      return Vec3.at(
          list.items().stream().mapToDouble(item -> ((Literal.OfNumber) item).value()).toArray(),
          0);
    }
    throw new InvalidOptionException(
        "--from takes X,Y,Z, not '" + text + "'", "for example -4.2,0,0");
  }

  private static Map<String, @Nullable Object> fieldsOf(Room room) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("path", room.path());
    fields.put("label", room.label());
    fields.put("reachable", room.route() != null);
    fields.put("distance", room.route() == null ? null : rounded(room.route().length()));
    Vec3 middle = room.middle();
    fields.put("middle", List.of(rounded(middle.x()), rounded(middle.y()), rounded(middle.z())));
    return fields;
  }

  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000 + 0.0;
  }

  private void print(Routes routes) {
    TextTable table = new TextTable(2, "room", "middle", "distance");
    for (Room room : routes.rooms()) {
      table.add(
          room.label(),
          room.middle().inWords(),
          room.route() == null
              ? "no way in"
              : String.format(Locale.ROOT, "%.2f", room.route().length()));
    }
    if (!routes.rooms().isEmpty()) {
      table.lines().forEach(report::line);
    }
    report.line(routes.summary());
  }
}
