package org.psml.engine.render.scene;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Workers;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.render.bvh.IndexPolicy;
import org.psml.engine.render.texture.TextureCache;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.SectionPlane;
import org.psml.engine.render.view.VoidMode;

/** What is shown of a model, ready for rays. */
public final class Scene {
  final NodeIndex solidIndex;
  final NodeIndex voidIndex;
  final IndexPolicy policy;
  private final Model model;
  private final VoidMode voids;
  private final LabelPalette palette;
  private final TextureCache textures;
  private final Bounds bounds;

  Scene(
      Model model,
      VoidMode voids,
      NodeIndex solidIndex,
      NodeIndex voidIndex,
      LabelPalette palette,
      TextureCache textures) {
    this.model = model;
    this.voids = voids;
    this.solidIndex = solidIndex;
    this.voidIndex = voidIndex;
    this.palette = palette;
    this.textures = textures;
    policy = IndexPolicy.exact();
    bounds =
        solidIndex.bounds.isEmpty() && voidIndex.bounds.isEmpty()
            ? Bounds.EMPTY
            : new Bounds(
                -support(new Vec3(-1, 0, 0)),
                -support(new Vec3(0, -1, 0)),
                -support(new Vec3(0, 0, -1)),
                support(new Vec3(1, 0, 0)),
                support(new Vec3(0, 1, 0)),
                support(new Vec3(0, 0, 1)));
  }

  private Scene(Scene other, IndexPolicy policy) {
    this.policy = policy;
    model = other.model;
    voids = other.voids;
    solidIndex = other.solidIndex;
    voidIndex = other.voidIndex;
    palette = other.palette;
    textures = other.textures;
    bounds = other.bounds;
  }

  /** The same scene, with the same indexes, for the rays of one picture. */
  public Scene with(IndexPolicy other) {
    return new Scene(this, other);
  }

  public Model model() {
    return model;
  }

  public VoidMode voids() {
    return voids;
  }

  public TextureCache textures() {
    return textures;
  }

  /** The box round all that is shown; empty if nothing is. */
  public Bounds bounds() {
    return bounds;
  }

  /** The distance within which two surfaces count as one, for what rounding may have done. */
  public double tolerance() {
    return bounds.isEmpty() ? 0 : 1e-8 * bounds.size().length() + 4e-15 * bounds.centre().length();
  }

  /** A camera that looks the same way, and just sees all that a section leaves. */
  public Camera fit(Camera from, double aspect, @Nullable SectionPlane section) {
    if (bounds.isEmpty()) {
      return from;
    }
    Bounds left = section == null || section.clip(bounds).isEmpty() ? bounds : section.clip(bounds);
    return Workers.call(
        () -> from.fitted(way -> Math.min(support(way), Camera.support(left, way)), aspect));
  }

  /** The labels that are drawn in colours of their own: those of voids, and maybe of solids. */
  public Map<String, Colour> legend(boolean colourByLabel) {
    Map<String, Colour> legend = new LinkedHashMap<>();
    for (Statistics.Row row : model.statistics().rows()) {
      if (row.kind() == Statistics.Kind.VOID
          ? voids != VoidMode.HIDDEN
          : row.kind() == Statistics.Kind.SOLID && colourByLabel && voids != VoidMode.ALONE) {
        legend.put(row.label(), palette.of(row.label()));
      }
    }
    return legend;
  }

  /** How many indexes a ray may be in at a time. Casting recurses so deep. */
  public int nesting() {
    return Math.max(solidIndex.nesting, voidIndex.nesting);
  }

  private double support(Vec3 direction) {
    return Math.max(
        SupportSearch.of(solidIndex, direction), SupportSearch.of(voidIndex, direction));
  }
}
