package org.psml.app.cli;

import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import picocli.CommandLine.Option;

/** The option that narrows a model. */
final class SelectOption {
  private @Nullable ShapePath path;

  @Option(
      names = "--select",
      paramLabel = "PATH",
      description = "Keep only terminals(PATH), in every output.")
  void select(String text) {
    path = new ShapePath(text);
  }

  /** What is selected of a model. A path remembers its answers, so threads take turns. */
  synchronized Model apply(Model model) {
    return path == null ? model : model.select(path);
  }

  void warnIfEmpty(Model selected, ConsoleReporter report) {
    if (path != null && selected.statistics().rows().isEmpty()) {
      report.note("warning: --select matches no terminal");
    }
  }
}
