package org.psml.engine.derive.cache;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.input.CodeUnit;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.VariableSlots;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.context.ResourceLoader;
import org.psml.engine.derive.query.ShapeValue;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.AttributeScope;

/**
 * Folds what some inputs would read in a situation into one digest.
 *
 * <p>A shape counts by its form alone, unless the inputs include the place, the path or the
 * voidness of some shape. Then that counts for every shape in reach. This is what lets equal walls
 * in different places share a subtree, although each reads {@code myShape}.
 */
public final class InputDigest {
  private final DerivationContext context;
  private final Hasher hasher = new Hasher();
  private final boolean poses;
  private final boolean paths;
  private final boolean voids;

  private InputDigest(DerivationContext context, List<Input> inputs) {
    this.context = context;
    boolean[] asked = new boolean[3];
    for (Input input : inputs) {
      asked[0] |= input.kind() == Input.Kind.POSE;
      asked[1] |= input.kind() == Input.Kind.PATH;
      asked[2] |= input.kind() == Input.Kind.VOID;
    }
    this.poses = asked[0];
    this.paths = asked[1];
    this.voids = asked[2];
  }

  static Digest of(
      DerivationContext context, Digest key, List<Input> inputs, InputContext inputContext) {
    InputDigest digest = new InputDigest(context, inputs);
    digest.hasher.add(key);
    for (Input input : inputs) {
      digest.hasher.add((long) input.id());
      digest.addInput(input, inputContext);
    }
    if (inputContext.isCall()) {
      for (int slot = 0; slot < inputContext.variables().numbers.length; slot++) {
        digest.addSlot(inputContext.variables(), slot);
      }
    }
    return digest.hasher.digest();
  }

  private void addInput(Input input, InputContext inputContext) {
    ActiveNode node = inputContext.node();
    String name = input.name();
    switch (input.kind()) {
      case CODE -> {
        CodeUnit unit = context.program.units().get(name);
        hasher.add(unit == null ? ResourceLoader.NOTHING : unit.fingerprint());
      }
      case LOCAL -> addVariable(inputContext.names().get(name), inputContext.variables());
      case FIELD -> addVariable(inputContext.owner().fields.get(name), inputContext.fields());
      case STATIC -> {
        ClassCode owner = context.program.statics().get(name);
        addVariable(
            owner == null ? null : owner.statics.get(name.substring(owner.input.name().length())),
            context.statics.get(owner));
      }
      case ATTRIBUTE ->
          AttributeScope.addValue(hasher, node.inherited.layerWith(name).values().get(name));
      case GROUP, IMAGE, MESH -> hasher.add(context.resources.digestOf(input));

      case POSE -> node.world().addTo(hasher);
      case PATH -> hasher.add(node.path());
      case VOID -> hasher.add(node.activeParent != null && node.activeParent.holdsVoids());
      case RANDOM -> hasher.add(node.randomKey);
      case PIECE -> hasher.add((long) node.piece.index()).add((long) node.piece.total());
    }
  }

  private void addVariable(@Nullable Binding binding, @Nullable VariableSlots slots) {
    hasher.add(binding == null || slots == null);
    if (binding != null && slots != null) {
      addSlot(slots, binding.slot());
    }
  }

  private void addSlot(VariableSlots slots, int slot) {
    hasher.add(slots.numbers[slot]);
    addValue(slots.values[slot]);
  }

  private void addValue(@Nullable Object value) {
    if (value instanceof ArrayValue array) {
      hasher.add(5L).add((long) array.length()).add(array.numbersDigest());
      for (Object entry : array.values) {
        addValue(entry);
      }
    } else if (value instanceof ShapeValue shape) {
      shape.addTo(hasher.add(6L), poses, paths, voids);
    } else {
      AttributeScope.addValue(hasher, value);
    }
  }
}
