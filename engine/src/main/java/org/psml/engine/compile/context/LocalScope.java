package org.psml.engine.compile.context;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.Binding;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.input.InputRegistry;
import org.psml.engine.code.value.Type;
import org.psml.engine.syntax.tree.Name;

/**
 * The local variables in sight at one point of a method. Each declaration has a slot of its own.
 */
public final class LocalScope {
  /** The name under which rules find {@code myShape}, which no declaration can hide. */
  static final String MY_SHAPE = "(myShape)";

  private final InputRegistry inputs;
  private Map<String, Binding> visible = new HashMap<>();
  private final Map<String, SourceError> failures = new HashMap<>();
  private int slotCount;

  public LocalScope(InputRegistry inputs) {
    this.inputs = inputs;
    bind(MY_SHAPE, Type.SHAPE, true);
  }

  public Binding declare(Name name, Type type, boolean isFinal) {
    if (visible.containsKey(name.text())) {
      throw new SourceError(name.span(), "there is already a variable '" + name.text() + "' here");
    }
    return bind(name.text(), type, isFinal);
  }

  /** Notes a declaration that failed, so that uses of its name add no errors of their own. */
  public void declarationFailed(Name name, SourceError error) {
    failures.put(name.text(), error);
  }

  @Nullable SourceError failureOf(String name) {
    return failures.get(name);
  }

  private Binding bind(String name, Type type, boolean isFinal) {
    Binding binding = new Binding(type, slotCount++, isFinal, inputs.of(Input.Kind.LOCAL, name));
    visible.put(name, binding);
    return binding;
  }

  /** Does some work whose declarations end with it. */
  public <T> T nested(Supplier<T> work) {
    Map<String, Binding> outer = visible;
    visible = new HashMap<>(outer);
    try {
      return work.get();
    } finally {
      visible = outer;
    }
  }

  public Map<String, Binding> visible() {
    return visible;
  }

  public int slotCount() {
    return slotCount;
  }
}
