package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;

/** The versions of a project that its controls would give, without changing the project. */
public final class TrialRequests {
  /** Texts that are changed in a map. */
  private record Draft(Map<Path, String> texts) implements TextBuffers {
    @Override
    public String text(Path file) {
      return texts.getOrDefault(file, "");
    }

    @Override
    public String savedText(Path file) {
      return text(file);
    }

    @Override
    public void change(Map<Path, String> changed, @Nullable Object gesture) {
      texts.putAll(changed);
    }
  }

  private final Request base;
  private final Map<Path, String> texts;

  /** Trials on the texts that an outcome was derived from. For any thread. */
  public TrialRequests(Outcome outcome) {
    base = outcome.request();
    texts = new HashMap<>(base.buffers());
    outcome.sources().stream()
        .filter(source -> !Storage.isShipped(source.path()))
        .forEach(source -> texts.put(source.path(), source.text()));
  }

  /** A parameter's value in those texts; NaN if it is no number. */
  public double valueOf(Parameter parameter) {
    return new ParameterEditor(new Draft(texts)).value(parameter).orElse(null)
            instanceof Literal.OfNumber number
        ? number.value()
        : Double.NaN;
  }

  /** The request in which a parameter has a value. */
  public Request with(Parameter parameter, double value) {
    return with(List.of(parameter), List.of(value));
  }

  /** The request in which some parameters have the first of some values. */
  public Request with(List<Parameter> parameters, List<Double> values) {
    Draft draft = new Draft(new HashMap<>(texts));
    ParameterEditor editor = new ParameterEditor(draft);
    for (int i = 0; i < parameters.size(); i++) {
      editor.set(parameters.get(i), new Literal.OfNumber(values.get(i)), null);
    }
    return new Request(base.main(), Map.copyOf(draft.texts), base.options());
  }

  /** The request in which a number in one of the texts has another value. */
  public Request with(Span literal, double value) {
    Map<Path, String> changed = new HashMap<>(texts);
    changed.put(
        literal.source().path(),
        SpanReplacer.value(
            literal, Literals.toSourceText(new Literal.OfNumber(value), literal.text(), false)));
    return new Request(base.main(), Map.copyOf(changed), base.options());
  }
}
