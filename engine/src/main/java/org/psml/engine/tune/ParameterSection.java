package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.List;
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

  /** The sections of an outcome: the main class's fields, the groups, then other fields. */
  public static List<ParameterSection> of(Outcome outcome) {
    return new ParameterFinder(outcome).sections();
  }
}
