package org.psml.engine.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.psml.engine.base.Mistake;
import org.psml.engine.code.Binding;
import org.psml.engine.code.Input;
import org.psml.engine.code.Inputs;
import org.psml.engine.code.Type;
import org.psml.engine.syntax.Name;

/**
 * The local variables in sight at one point of a method. Each declaration has a slot of its own.
 */
final class Locals {
  /** The name under which rules find {@code myShape}, which no declaration can hide. */
  static final String MY_SHAPE = "(myShape)";

  private final Inputs inputs;
  private Map<String, Binding> visible = new HashMap<>();
  private int slotCount;

  Locals(Inputs inputs) {
    this.inputs = inputs;
    bind(MY_SHAPE, Type.SHAPE, true);
  }

  Binding declare(Name name, Type type, boolean isFinal) {
    if (visible.containsKey(name.text())) {
      throw new Mistake(name.span(), "there is already a variable '" + name.text() + "' here");
    }
    return bind(name.text(), type, isFinal);
  }

  private Binding bind(String name, Type type, boolean isFinal) {
    Binding binding = new Binding(type, slotCount++, isFinal, inputs.of(Input.Kind.LOCAL, name));
    visible.put(name, binding);
    return binding;
  }

  /** Does some work whose declarations end with it. */
  <T> T nested(Supplier<T> work) {
    Map<String, Binding> outer = visible;
    visible = new HashMap<>(outer);
    try {
      return work.get();
    } finally {
      visible = outer;
    }
  }

  Map<String, Binding> visible() {
    return visible;
  }

  int slotCount() {
    return slotCount;
  }
}
