package org.psml.engine.code;

import java.util.List;
import org.psml.engine.base.Site;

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
    Site site) {

  /** Computes one argument in the caller's frame, and puts it in its parameter's slot. */
  @FunctionalInterface
  public interface Argument {
    void pass(Frame caller, Slots parameters);
  }

  /** The method's variables, with the arguments in place. */
  public Slots evaluateArguments(Frame caller) {
    Slots slots = new Slots(method.slotCount, method.slotCount, caller.machine.now());
    for (Argument argument : arguments) {
      argument.pass(caller, slots);
    }
    return slots;
  }
}
