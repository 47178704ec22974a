package org.psml.engine.render.view;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;

/**
 * What a picture shows besides the model, and how.
 *
 * @param edges whether the edges of elements are drawn as fine lines
 * @param grid whether the ground has a grid
 * @param groundUnder the box that the ground lies under, if not the model's own: it holds the
 *     ground still while elements move
 */
public record RenderOptions(
    boolean colourByLabel,
    boolean edges,
    boolean grid,
    boolean dark,
    Sun sun,
    @Nullable SectionPlane section,
    @Nullable Bounds groundUnder) {
  public static final RenderOptions DEFAULT =
      new RenderOptions(false, true, false, false, Sun.DEFAULT, null, null);

  /** The colour of the sky and of the open ground, as ARGB. */
  public int background() {
    return dark ? 0xFF1B2028 : 0xFFEEF1F5;
  }

  public RenderOptions withSection(@Nullable SectionPlane plane) {
    return new RenderOptions(colourByLabel, edges, grid, dark, sun, plane, groundUnder);
  }

  public RenderOptions withSun(Sun light) {
    return new RenderOptions(colourByLabel, edges, grid, dark, light, section, groundUnder);
  }

  public RenderOptions withDark(boolean isDark) {
    return new RenderOptions(colourByLabel, edges, grid, isDark, sun, section, groundUnder);
  }

  public RenderOptions withGrid(boolean hasGrid) {
    return new RenderOptions(colourByLabel, edges, hasGrid, dark, sun, section, groundUnder);
  }
}
