package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.psml.engine.project.Outcome;

/**
 * Controls that belong together: the fields of a class, or an attribute group.
 *
 * @param group null for fields
 * @param call the call that asks for the group; null for fields, and if code computes the group
 * @param parameters none if the group is not in force, or an earlier section has them
 */
public record ParameterSection(
    Path file, @Nullable String group, @Nullable GroupCall call, List<Parameter> parameters) {

  /** The numbers among some sections, by names that tell them apart. */
  public static Map<String, Parameter> sliders(List<ParameterSection> sections) {
    Map<String, Parameter> sliders = new LinkedHashMap<>();
    for (ParameterSection section : sections) {
      for (Parameter parameter : section.parameters()) {
        if (parameter.controlType() == Parameter.ControlType.NUMBER) {
          String owner =
              Objects.requireNonNullElse(
                  parameter.group(), String.valueOf(parameter.file().getFileName()));
          sliders.putIfAbsent(
              sliders.containsKey(parameter.name())
                  ? parameter.name() + " (" + owner + ")"
                  : parameter.name(),
              parameter);
        }
      }
    }
    return sliders;
  }

  /** The sections of an outcome: the main class's fields, the groups, then other fields. */
  public static List<ParameterSection> of(Outcome outcome) {
    return new ParameterFinder(outcome).sections();
  }
}
