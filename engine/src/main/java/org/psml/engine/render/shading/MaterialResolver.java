package org.psml.engine.render.shading;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Material;
import org.psml.engine.render.scene.AppearanceChain;
import org.psml.engine.render.scene.RayHit;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.texture.TextureCache;

/**
 * Finds the material of a hit. An index does not know what it inherits, so the settings on the way
 * down are applied here, and the steps are remembered in a small table. For one thread.
 */
final class MaterialResolver {
  private static final int SLOTS = 2048;

  private final TextureCache textures;
  private final SurfaceMaterial root;
  private final Map<String, SurfaceMaterial> byLabel = new HashMap<>();
  private final boolean colourByLabel;
  private final @Nullable SurfaceMaterial[] before = new SurfaceMaterial[SLOTS];
  private final @Nullable Object[] steps = new Object[SLOTS];
  private final @Nullable SurfaceMaterial[] after = new SurfaceMaterial[SLOTS];
  private int serial;

  MaterialResolver(Scene scene, boolean colourByLabel) {
    this.colourByLabel = colourByLabel;
    textures = scene.textures();
    root = prepared(scene.model().root().material());
    scene
        .legend(colourByLabel)
        .forEach(
            (label, colour) ->
                byLabel.put(
                    label,
                    prepared(
                        Material.DEFAULT.with(
                            new Appearance(Appearance.Key.DIFFUSE, colour, null)))));
  }

  /** Whether an element is drawn in the colour of its label. */
  boolean labels(RayHit hit) {
    return colourByLabel || hit.isVoid();
  }

  SurfaceMaterial of(RayHit hit) {
    if (labels(hit)) {
      return byLabel.getOrDefault(hit.label(), root);
    }
    SurfaceMaterial material = root;
    for (int level = 0; level < hit.levels(); level++) {
      material = under(material, hit.appearance(level));
    }
    MeshMaterial own = hit.meshMaterial();
    return own == null ? material : under(material, own);
  }

  private SurfaceMaterial under(SurfaceMaterial outer, @Nullable AppearanceChain chain) {
    if (chain == null) {
      return outer;
    }
    int slot = slot(outer, chain.serial);
    SurfaceMaterial known = recall(slot, outer, chain);
    if (known != null) {
      return known;
    }
    SurfaceMaterial above = under(outer, chain.outer);
    SurfaceMaterial made =
        chain.settings == null
            ? under(above, chain.inner)
            : prepared(above.material.with(chain.settings));
    return remember(slot, outer, chain, made);
  }

  private SurfaceMaterial under(SurfaceMaterial outer, MeshMaterial own) {
    int slot = slot(outer, own.digest().hashCode());
    SurfaceMaterial known = recall(slot, outer, own);
    return known != null
        ? known
        : remember(slot, outer, own, prepared(outer.material.with((Appearance) own.settings())));
  }

  private static int slot(SurfaceMaterial outer, int step) {
    return (outer.serial * 0x2F1 + step) & (SLOTS - 1);
  }

  @SuppressWarnings("ReferenceEquality") // a miss only costs time
  private @Nullable SurfaceMaterial recall(int slot, SurfaceMaterial outer, Object step) {
    return steps[slot] == step && before[slot] == outer ? after[slot] : null;
  }

  private SurfaceMaterial remember(
      int slot, SurfaceMaterial outer, Object step, SurfaceMaterial made) {
    before[slot] = outer;
    steps[slot] = step;
    after[slot] = made;
    return made;
  }

  private SurfaceMaterial prepared(Material material) {
    return new SurfaceMaterial(material, textures, serial++);
  }
}
