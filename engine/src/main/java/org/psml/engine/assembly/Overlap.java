package org.psml.engine.assembly;

import java.util.List;
import org.psml.engine.base.Wording;

/** Two solids that share some volume, by path. */
public record Overlap(String one, String other) {
  /** A sentence on some pairs, of which there must be one. */
  public static String describe(List<Overlap> pairs) {
    return "Solids that overlap move as one: %s, such as %s and %s."
        .formatted(Wording.count(pairs.size(), "pair"), pairs.get(0).one(), pairs.get(0).other());
  }
}
