package org.psml.engine.derive.cache;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.VariableSlots;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.tree.ActiveNode;

/**
 * What a symbol or a method call can see as it starts.
 *
 * @param names the variables around a symbol; none for a call
 * @param variables those around a symbol, or a call's arguments
 * @param fields null if the call starts with new ones
 */
public record InputContext(
    ActiveNode node,
    ClassCode owner,
    Map<String, Binding> names,
    VariableSlots variables,
    @Nullable VariableSlots fields,
    boolean isCall) {

  /** The serial number of the node that made what an input reads here. */
  long createdAt(Input input) {
    return switch (input.kind()) {
      case LOCAL, ENTRY -> variables.createdAt;
      case FIELD -> fields == null ? node.serial : fields.createdAt;
      case STATIC -> 0;
      case ATTRIBUTE -> node.inherited.layerWith(input.name()).createdAt();
      case PIECE -> node.piece.createdAt();
      default -> DerivationContext.OUTSIDE;
    };
  }
}
