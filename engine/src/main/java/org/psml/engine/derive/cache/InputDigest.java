package org.psml.engine.derive.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.CollectionValue;
import org.psml.engine.code.value.VariableSlots;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.context.ResourceLoader;
import org.psml.engine.derive.query.ShapeValue;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.AttributeScope;

/**
 * Folds the values that some inputs have at a node into one digest.
 *
 * <p>A shape counts by its form alone, unless the inputs include the place, the path, the material
 * or the voidness of some shape. Then that counts for every shape in reach. This is what lets equal
 * walls in different places share a subtree, although each reads {@code myShape}.
 */
final class InputDigest {
  private final DerivationContext context;
  private final Hasher hasher = new Hasher();
  private final Set<Input.Kind> asked;

  private InputDigest(DerivationContext context, SubtreeCache cache, InputList inputs) {
    this.context = context;
    asked = inputs.kinds;
    hasher.add(cache.codeDigest(inputs));
  }

  /**
   * The digests of a subtree's inputs.
   *
   * @param beforeFiles for each file that it read, the digest of all that it had read before
   */
  record Digests(Digest all, List<Digest> beforeFiles) {}

  /** For a subtree that has just been derived. */
  static Digests ofNew(
      DerivationContext context,
      SubtreeCache cache,
      Digest key,
      InputList inputs,
      InputContext inputContext) {
    InputDigest digest = new InputDigest(context, cache, inputs);
    List<Digest> beforeFiles = new ArrayList<>(0);
    digest.start(key, inputContext);
    for (Input input : inputs.others) {
      if (isFile(input)) {
        beforeFiles.add(digest.hasher.digest());
      }
      if (input.kind() == Input.Kind.MESH) {
        cache.noteMesh(input, context.resources.digestOf(input));
      }
      digest.addInput(input, inputContext);
    }
    return new Digests(digest.hasher.digest(), List.copyOf(beforeFiles));
  }

  /**
   * For a look-up; null if it is sure to miss. Inputs are in the order of first reading, so a file
   * is opened only if the code and all inputs before it are as they were for some entry. The run is
   * then going to read it in any case, and a file that only an older version of the model used is
   * left alone.
   */
  static @Nullable Digest forLookUp(
      DerivationContext context,
      SubtreeCache cache,
      Digest key,
      InputList inputs,
      InputContext inputContext) {
    InputDigest digest = new InputDigest(context, cache, inputs);
    digest.start(key, inputContext);
    for (Input input : inputs.others) {
      if (isFile(input) && !cache.readsFileAfter(digest.hasher.digest())) {
        return null;
      }
      digest.addInput(input, inputContext);
    }
    return digest.hasher.digest();
  }

  private static boolean isFile(Input input) {
    return switch (input.kind()) {
      case CODE,
          LOCAL,
          ENTRY,
          FIELD,
          STATIC,
          ATTRIBUTE,
          POSE,
          PATH,
          VOID,
          MATERIAL,
          RANDOM,
          PIECE ->
          false;
      default -> true;
    };
  }

  private void start(Digest key, InputContext inputContext) {
    hasher.add(key);
    if (inputContext.isCall()) {
      for (int slot = 0; slot < inputContext.variables().numbers.length; slot++) {
        addSlot(inputContext.variables(), slot);
      }
    }
  }

  private void addInput(Input input, InputContext inputContext) {
    ActiveNode node = inputContext.node();
    String name = input.name();
    switch (input.kind()) {
      case ENTRY -> addEntry(name, inputContext);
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

      case POSE -> node.world().addTo(hasher);
      case PATH -> hasher.add(node.path());
      case VOID -> hasher.add(node.activeParent != null && node.activeParent.holdsVoids());
      case RANDOM -> hasher.add(node.randomKey);
      case PIECE -> hasher.add((long) node.piece.index()).add((long) node.piece.total());
      case MATERIAL ->
          hasher.add(node.activeParent == null ? "" : node.activeParent.materialName());
      case OUTLINES -> hasher.add(context.outlines.digestOf(input));
      default -> hasher.add(context.resources.digestOf(input));
    }
  }

  private void addEntry(String name, InputContext inputContext) {
    int bracket = name.indexOf('[');
    Binding array = inputContext.names().get(name.substring(0, bracket));
    Binding index = inputContext.names().get(name.substring(bracket + 1, name.length() - 1));
    VariableSlots slots = inputContext.variables();
    double place = index == null ? -1 : slots.numbers[index.slot()];
    if (array == null
        || !(slots.values[array.slot()] instanceof ArrayValue entries)
        || !(place >= 0 && place < entries.length())) {
      hasher.add(ResourceLoader.NOTHING); // no finished subtree ever read this
    } else if (entries.numbers.length > 0) {
      hasher.add(entries.numbers[(int) place]);
    } else {
      addValue(entries.values[(int) place]);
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
    if (value instanceof ArrayValue table && table.isNumberTable()) {
      hasher.add(9L).add(table.digest());
    } else if (value instanceof ArrayValue array) {
      hasher.add(5L).add((long) array.length());
      for (Object entry : array.values) {
        addValue(entry);
      }
    } else if (value instanceof CollectionValue collection) {
      collection.addTo(hasher.add(7L), this::addValue);
    } else if (value instanceof Integer whole) {
      hasher.add(8L).add(whole.longValue());
    } else if (value instanceof ShapeValue shape) {
      shape.addTo(hasher.add(6L), asked);
    } else {
      AttributeScope.addValue(hasher, value);
    }
  }
}
