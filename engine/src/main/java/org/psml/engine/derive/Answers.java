package org.psml.engine.derive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.ArrayValue;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Input;
import org.psml.engine.code.Listing;
import org.psml.engine.code.Slots;
import org.psml.engine.code.Text;
import org.psml.engine.code.Unit;

/**
 * Folds what some inputs would read in a situation into one digest.
 *
 * <p>A shape counts by its form alone, unless the inputs include the place, the path or the
 * voidness of some shape. Then that counts for every shape in reach. This is what lets equal walls
 * in different places share a subtree, although each reads {@code myShape}.
 */
final class Answers {
  private final Run run;
  private final Hasher hasher = new Hasher();
  private final boolean poses;
  private final boolean paths;
  private final boolean voids;

  private Answers(Run run, List<Input> inputs) {
    this.run = run;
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

  static Digest of(Run run, Digest key, List<Input> inputs, Situation situation) {
    Answers answers = new Answers(run, inputs);
    answers.hasher.add(key);
    for (Input input : inputs) {
      answers.hasher.add((long) input.id());
      answers.answer(input, situation);
    }
    if (situation.isCall()) {
      for (int slot = 0; slot < situation.variables().numbers.length; slot++) {
        answers.slot(situation.variables(), slot);
      }
    }
    return answers.hasher.digest();
  }

  /** The digest of an attribute's value. */
  static void addAttribute(Hasher hasher, @Nullable Object value) {
    if (value instanceof Double number) {
      hasher.add(1L).add(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      hasher.add(2L).add(truth.booleanValue());
    } else if (value instanceof Text text) {
      hasher.add(3L).add(text.digest());
    } else if (value instanceof Listing listing) {
      hasher.add(4L).add((long) listing.items().size());
      listing.items().forEach(item -> addAttribute(hasher, item));
    } else {
      hasher.add(0L);
    }
  }

  private void answer(Input input, Situation situation) {
    Place place = situation.place();
    String name = input.name();
    switch (input.kind()) {
      case CODE -> {
        Unit unit = run.program.units().get(name);
        hasher.add(unit == null ? Resources.NOTHING : unit.fingerprint());
      }
      case LOCAL -> variable(situation.names().get(name), situation.variables());
      case FIELD -> variable(situation.owner().fields.get(name), situation.fields());
      case STATIC -> {
        ClassCode owner = run.program.statics().get(name);
        variable(
            owner == null ? null : owner.statics.get(name.substring(owner.input.name().length())),
            run.statics.get(owner));
      }
      case ATTRIBUTE -> addAttribute(hasher, place.inherited.holderOf(name).values().get(name));
      case GROUP, IMAGE, MESH -> hasher.add(run.resources.answer(input));

      case POSE -> place.world().addTo(hasher);
      case PATH -> hasher.add(place.path());
      case VOID -> hasher.add(place.above != null && place.above.holdsVoids());
      case RANDOM -> hasher.add(place.key);
      case PIECE -> hasher.add((long) place.piece.index()).add((long) place.piece.total());
    }
  }

  private void variable(@Nullable Binding binding, @Nullable Slots slots) {
    hasher.add(binding == null || slots == null);
    if (binding != null && slots != null) {
      slot(slots, binding.slot());
    }
  }

  private void slot(Slots slots, int slot) {
    hasher.add(slots.numbers[slot]);
    value(slots.values[slot]);
  }

  private void value(@Nullable Object value) {
    if (value instanceof ArrayValue array) {
      hasher.add(5L).add((long) array.length()).add(array.numbersDigest());
      for (Object entry : array.values) {
        value(entry);
      }
    } else if (value instanceof ShapeValue shape) {
      shape.addTo(hasher.add(6L), poses, paths, voids);
    } else {
      addAttribute(hasher, value);
    }
  }
}
