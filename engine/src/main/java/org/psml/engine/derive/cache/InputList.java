package org.psml.engine.derive.cache;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.Program;
import org.psml.engine.code.input.CodeUnit;
import org.psml.engine.code.input.Input;
import org.psml.engine.derive.context.ResourceLoader;

/**
 * What some subtrees have read, in the order of first reading. Most of it is code, which is the
 * same wherever it is asked for, so its digest is found once in a run.
 */
final class InputList {
  final List<Input> all;

  /** Those that are not code. */
  final List<Input> others;

  final Set<Input.Kind> kinds = EnumSet.noneOf(Input.Kind.class);

  /** Equal for equal lists. */
  final Digest name;

  private Digest code = ResourceLoader.NOTHING;
  private long runOfCode = -1;

  InputList(List<Input> inputs, Digest name) {
    all = inputs;
    this.name = name;
    others = inputs.stream().filter(input -> input.kind() != Input.Kind.CODE).toList();
    inputs.forEach(input -> kinds.add(input.kind()));
  }

  static Digest nameOf(List<Input> inputs) {
    Hasher hasher = new Hasher();
    for (int i = 0; i < inputs.size(); i++) {
      hasher.add((long) inputs.get(i).id());
    }
    return hasher.digest();
  }

  /** Of this list, and of the fingerprints that its code has in the program of a run. */
  Digest codeDigest(Program program, long run) {
    if (run != runOfCode) {
      Hasher hasher = new Hasher().add(name);
      for (Input input : all) {
        if (input.kind() == Input.Kind.CODE) {
          CodeUnit unit = program.units().get(input.name());
          hasher.add(unit == null ? ResourceLoader.NOTHING : unit.fingerprint());
        }
      }
      code = hasher.digest();
      runOfCode = run;
    }
    return code;
  }
}
