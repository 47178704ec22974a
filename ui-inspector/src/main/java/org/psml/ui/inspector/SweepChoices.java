package org.psml.ui.inspector;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.psml.engine.model.Statistics;
import org.psml.engine.tune.Knob;
import org.psml.engine.tune.Section;

/** What a sweep can vary and what it can plot, by the titles of its dropdowns. */
final class SweepChoices {
  private SweepChoices() {}

  static Map<String, Knob> sliders(List<Section> sections) {
    Map<String, Knob> knobs = new LinkedHashMap<>();
    for (Section section : sections) {
      for (Knob knob : section.knobs()) {
        if (knob.form() == Knob.Form.NUMBER) {
          String owner =
              requireNonNullElse(knob.group(), String.valueOf(knob.file().getFileName()));
          knobs.putIfAbsent(
              knobs.containsKey(knob.name()) ? knob.name() + " (" + owner + ")" : knob.name(),
              knob);
        }
      }
    }
    return knobs;
  }

  /** Each finds its row in other statistics; a label that is missing there counts as none. */
  static Map<String, Function<Statistics, Statistics.Row>> rows(Statistics statistics) {
    Map<String, Function<Statistics, Statistics.Row>> rows = new LinkedHashMap<>();
    rows.put("all solids", other -> other.total(Statistics.Kind.SOLID));
    rows.put("all voids", other -> other.total(Statistics.Kind.VOID));
    for (TableLine line : TableLine.of(statistics, statistics)) {
      Statistics.Row none = new Statistics.Row(line.label(), line.kind(), 0, 0);
      rows.put(
          line.label()
              + (line.kind() == Statistics.Kind.SOLID ? "" : " (" + line.kind().word() + ")"),
          other -> other.row(line.label(), line.kind()).orElse(none));
    }
    return rows;
  }
}
