package org.psml.engine.derive.cache;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.Program;
import org.psml.engine.code.input.CodeUnit;
import org.psml.engine.code.input.Input;

/** The fingerprints of a program's units of code, by the inputs that ask for them. */
final class CodeFingerprints {
  private final Program program;

  /** By the id of the input, which goes into each, so that they can be summed in any order. */
  private @Nullable Digest[] known = new Digest[256];

  CodeFingerprints(Program program) {
    this.program = program;
  }

  /** Adds the fingerprints of those inputs that are code. */
  void addTo(Hasher hasher, List<Input> inputs) {
    long high = 0;
    long low = 0;
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).kind() == Input.Kind.CODE) {
        Digest digest = of(inputs.get(i));
        high += digest.high();
        low += digest.low();
      }
    }
    hasher.add(high).add(low);
  }

  private Digest of(Input input) {
    if (input.id() >= known.length) {
      known = Arrays.copyOf(known, 2 * input.id());
    }
    Digest digest = known[input.id()];
    if (digest == null) {
      CodeUnit unit = program.units().get(input.name());
      Hasher hasher = new Hasher().add((long) input.id());
      digest = (unit == null ? hasher : hasher.add(unit.fingerprint())).digest();
      known[input.id()] = digest;
    }
    return digest;
  }
}
