package org.psml.engine.exchange.output;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;

/** Finds the materials that come in many colours and are otherwise alike, as tinted bricks do. */
public final class ColourFamilies {
  /** Up to this many colours of a family each get a material of their own. */
  private static final int MOST_SEPARATE = 64;

  private final Map<Material, Set<Colour>> colours = new HashMap<>();

  public ColourFamilies(ExportJob job) {
    for (Element element : job.model().root().elements()) {
      job.checkCancelled();
      Set<Colour> family =
          colours.computeIfAbsent(
              element.material().withoutProperties().withColour(Colour.WHITE),
              unused -> new HashSet<>());
      if (family.size() <= MOST_SEPARATE && job.includes(element.isVoid())) {
        family.add(element.material().baseColour());
      }
    }
  }

  public boolean hasManyColours(Material material) {
    return colours.getOrDefault(material.withColour(Colour.WHITE), Set.of()).size() > MOST_SEPARATE;
  }
}
