package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;

/** The versions of a project that a slider would give, without changing the project. */
public final class TrialRequests implements TextBuffers {
  private final Request base;
  private final Parameter parameter;
  private final String text;
  private final Map<Path, String> changed = new HashMap<>();

  /** Trials of a parameter whose file has this text. */
  public TrialRequests(Request base, Parameter parameter, String text) {
    this.base = base;
    this.parameter = parameter;
    this.text = text;
  }

  /** The request in which the parameter has a value. */
  public Request with(double value) {
    changed.clear();
    changed.putAll(base.buffers());
    changed.put(parameter.file(), text);
    new ParameterEditor(this).set(parameter, new Literal.OfNumber(value), null);
    return new Request(base.main(), Map.copyOf(changed), base.options());
  }

  @Override
  public String text(Path file) {
    return changed.getOrDefault(file, "");
  }

  @Override
  public String savedText(Path file) {
    return text(file);
  }

  @Override
  public void change(Map<Path, String> texts, @Nullable Object gesture) {
    changed.putAll(texts);
  }
}
