package org.psml.engine.code;

import java.util.List;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.value.VariableSlots;

/**
 * A call, resolved.
 *
 * @param freshFields whether the method starts with new fields, or shares its caller's
 * @param takesShape whether the first parameter is left out and receives the shape at hand
 */
public record Invocation(
    MethodCode method,
    List<Argument> arguments,
    boolean freshFields,
    boolean takesShape,
    CodeSite site) {

  /** Computes one argument in the caller's frame, and puts it in its parameter's slot. */
  @FunctionalInterface
  public interface Argument {
    void pass(Frame caller, VariableSlots parameters);
  }

  /** The method's variables, with the arguments in place. */
  public VariableSlots evaluateArguments(Frame caller) {
    VariableSlots slots =
        new VariableSlots(method.slotCount, method.slotCount, caller.execution.currentSerial());
    for (Argument argument : arguments) {
      argument.pass(caller, slots);
    }
    return slots;
  }
}
