package org.psml.engine.code;

import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.VariableSlots;

/**
 * Where a named variable lives among its {@link VariableSlots}, and how a read of it is reported.
 */
public record Binding(Type type, int slot, boolean isFinal, Input input) {}
