package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;

/** The versions of a project that a slider would give, without changing the project. */
public final class Trials implements Buffers {
  private final Request base;
  private final Knob knob;
  private final String text;
  private final Map<Path, String> changed = new HashMap<>();

  /** Trials of a knob whose file has this text. */
  public Trials(Request base, Knob knob, String text) {
    this.base = base;
    this.knob = knob;
    this.text = text;
  }

  /** The request in which the knob has a value. */
  public Request with(double value) {
    changed.clear();
    changed.putAll(base.buffers());
    changed.put(knob.file(), text);
    new Tuner(this).set(knob, new Literal.Numeral(value), null);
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
