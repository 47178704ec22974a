package org.psml.engine.derive.cache;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.input.Input;
import org.psml.engine.derive.context.ResourceLoader;

/**
 * What some subtrees have read, in the order of first reading. Most of it is code, which is the
 * same wherever it is asked for, so its digest is found once in a run.
 */
final class InputList {
  final List<Input> all;

  /** Those that are not code. */
  final List<Input> others = new ArrayList<>();

  final Set<Input.Kind> kinds = EnumSet.noneOf(Input.Kind.class);

  /** Equal for equal lists. */
  final Digest name;

  private Digest code = ResourceLoader.NOTHING;
  private long runOfCode = -1;

  InputList(List<Input> inputs, Digest name) {
    all = inputs;
    this.name = name;
    for (Input input : inputs) {
      kinds.add(input.kind());
      if (input.kind() != Input.Kind.CODE) {
        others.add(input);
      }
    }
  }

  static Digest nameOf(List<Input> inputs) {
    Hasher hasher = new Hasher();
    for (int i = 0; i < inputs.size(); i++) {
      hasher.add((long) inputs.get(i).id());
    }
    return hasher.digest();
  }

  /** Of this list, and of the fingerprints that its code has in the program of a run. */
  Digest codeDigest(CodeFingerprints fingerprints, long run) {
    if (run != runOfCode) {
      Hasher hasher = new Hasher().add(name);
      fingerprints.addTo(hasher, all);
      code = hasher.digest();
      runOfCode = run;
    }
    return code;
  }
}
