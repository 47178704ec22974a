package org.psml.ui.common.analysis;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import org.psml.engine.project.Outcome;
import org.psml.engine.tune.ParameterSection;
import org.psml.ui.common.InvalidValueException;

/**
 * One version of the project that has a model.
 *
 * @param sections its controls
 * @param query the shape path that chooses a part of the model; empty for all of it
 * @param files for each file that was read, its text, or if it is no source its time and size
 */
public record AnalysisInput(
    Outcome outcome, List<ParameterSection> sections, String query, Map<Path, Object> files) {

  static AnalysisInput of(Outcome outcome, List<ParameterSection> sections, String query) {
    Map<Path, Object> files = new HashMap<>();
    outcome.sources().forEach(source -> files.put(source.path(), source.text()));
    for (Path file : outcome.files()) {
      files.computeIfAbsent(file, AnalysisInput::stamp);
    }
    return new AnalysisInput(outcome, sections, query, Map.copyOf(files));
  }

  private static Object stamp(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(facts.lastModifiedTime(), facts.size());
    } catch (IOException missing) {
      return List.of();
    }
  }

  AnalysisInput withQuery(String newQuery) {
    return new AnalysisInput(outcome, sections, newQuery, files);
  }

  public Model wholeModel() {
    return requireNonNull(outcome.model());
  }

  /** The part that the query chooses. Finding it takes time, so call this in the job. */
  public Model model() {
    return partOf(wholeModel());
  }

  /** What the query chooses of any model. */
  public Model partOf(Model model) {
    try {
      return query.isEmpty() ? model : model.select(new ShapePath(query));
    } catch (ShapePath.Invalid fault) {
      throw new InvalidValueException("the query is not valid: " + fault.getMessage());
    }
  }

  /** A value that is equal for two inputs with the same {@link #model}. */
  public Object version() {
    return List.of(outcome.request().options(), files, query);
  }

  /** The version that it will have once some texts are replaced. */
  public Object versionWith(Map<Path, String> texts) {
    Map<Path, Object> changed = new HashMap<>(files);
    changed.putAll(texts);
    return new AnalysisInput(outcome, sections, query, changed).version();
  }
}
