package org.psml.engine.render.shading;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.view.RenderOptions;

/**
 * The endless level floor under a model. It has the colour of the background, and may have a grid.
 */
public final class GroundPlane {
  private static final int CELLS = 36;

  final double level;
  private final boolean hasGrid;
  private final double step;
  private final double centreX;
  private final double centreZ;
  private final Rgb background;
  private final Rgb floor;
  private final Rgb ink;
  private final double radius;

  GroundPlane(Bounds under, RenderOptions options, double tolerance) {
    Bounds box = under.isEmpty() ? Bounds.centred(new Vec3(1, 1, 1)) : under;
    level = box.minY() - 4 * tolerance;
    hasGrid = options.grid();
    step = gridStep(box);
    centreX = box.centre().x();
    centreZ = box.centre().z();
    radius = 1.6 * box.size().length();
    background = ToneMap.lightOf(options.background());
    // A shadow would not show on the dark background, so there the floor is lighter near the model.
    floor = options.dark() ? ToneMap.lightOf(0xFF343C48) : background;
    ink = ToneMap.lightOf(options.dark() ? 0xFF4C5666 : 0xFFCDD3DC);
  }

  /** The side of a cell of the grid under a box: 2, 5 or 10 times a power of ten. */
  public static double gridStep(Bounds box) {
    double least = box.isEmpty() ? 0.1 : box.size().length() / CELLS;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    return power * (least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  Rgb background() {
    return background;
  }

  /**
   * The colour in full light where a ray meets the ground.
   *
   * @param pixel the width of a pixel there
   * @param lineWidth in pixels
   */
  void colour(Ray ray, double distance, double pixel, double lineWidth, Rgb colour) {
    double x = ray.ox + distance * ray.dx;
    double z = ray.oz + distance * ray.dz;
    double near =
        1 - ((x - centreX) * (x - centreX) + (z - centreZ) * (z - centreZ)) / (radius * radius);
    colour.set(background);
    if (near > 0) {
      double fade = near * near * near;
      double line =
          hasGrid
              ? Math.max(
                  line(x, ray.dx * ray.inverseY, pixel, lineWidth),
                  line(z, ray.dz * ray.inverseY, pixel, lineWidth))
              : 0;
      colour.add(background, -fade);
      colour.add(floor, fade * (1 - line));
      colour.add(ink, fade * line);
    }
  }

  /** How much of a pixel the nearest line across one axis covers. Lines fade as they crowd. */
  private double line(double at, double slant, double pixel, double lineWidth) {
    double cells = at / step;
    double pixelsInCell = step / (pixel * Math.sqrt(1 + slant * slant));
    double reach = Math.max(1, lineWidth);
    double cover = 1 - Math.abs(cells - Math.rint(cells)) * pixelsInCell / reach;
    return cover <= 0 ? 0 : cover * lineWidth / reach * Math.min(1, pixelsInCell / (8 * reach));
  }
}
