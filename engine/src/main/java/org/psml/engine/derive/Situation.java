package org.psml.engine.derive;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Input;
import org.psml.engine.code.Slots;

/**
 * What a symbol or a method call can see as it starts.
 *
 * @param names the variables around a symbol; none for a call
 * @param variables those around a symbol, or a call's arguments
 * @param fields null if the call starts with new ones
 */
record Situation(
    Place place,
    ClassCode owner,
    Map<String, Binding> names,
    Slots variables,
    @Nullable Slots fields,
    boolean isCall) {

  /** The serial number of the node that made what an input reads here. */
  long born(Input input) {
    return switch (input.kind()) {
      case LOCAL -> variables.born;
      case FIELD -> fields == null ? place.serial : fields.born;
      case STATIC -> 0;
      case ATTRIBUTE -> place.inherited.holderOf(input.name()).born();
      case PIECE -> place.piece.born();
      default -> Run.OUTSIDE;
    };
  }
}
