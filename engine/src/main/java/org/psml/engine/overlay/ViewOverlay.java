package org.psml.engine.overlay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Model;

/**
 * What an analysis shows in the view, in the model's coordinates. Arrays are not changed once they
 * are handed over.
 *
 * @param model what is drawn in place of the text's model: a variant, or a frame of a {@link
 *     org.psml.engine.model.Replay}, which moves and colours elements. Null leaves the model as is.
 */
public record ViewOverlay(
    @Nullable Model model,
    List<Line> lines,
    List<Points> points,
    List<Triangles> surfaces,
    List<Marker> markers) {

  public static final ViewOverlay NONE =
      new ViewOverlay(null, List.of(), List.of(), List.of(), List.of());

  /** A line through some points, its width in pixels. */
  public record Line(List<Vec3> points, Colour colour, double width, boolean showsThrough) {}

  /** Dots, their size in pixels. The model hides those behind it. */
  public record Points(Vertices vertices, double size) {}

  /** A triangle for each three vertices. The model hides those behind it. */
  public record Triangles(Vertices vertices) {}

  /** A short text at a point. It shows through the model. */
  public record Marker(Vec3 at, String text, Colour colour) {}

  /**
   * Many coloured points, at 16 bytes each.
   *
   * @param offsets x, y and z of each point from the origin, so that floats do at map coordinates
   * @param colours of each point, as 0xRRGGBB
   */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy or compare; identity is meant
  public record Vertices(Vec3 origin, float[] offsets, int[] colours) {
    public Vertices {
      if (offsets.length != 3 * colours.length) {
        throw new IllegalArgumentException("each point needs three offsets and one colour");
      }
    }

    public int count() {
      return colours.length;
    }

    public Vec3 point(int index) {
      return origin.plus(
          new Vec3(offsets[3 * index], offsets[3 * index + 1], offsets[3 * index + 2]));
    }
  }

  boolean hasPaint() {
    return !(surfaces.isEmpty() && points.isEmpty() && lines.isEmpty());
  }

  public ViewOverlay withModel(Model shown) {
    return new ViewOverlay(shown, lines, points, surfaces, markers);
  }

  public ViewOverlay withLines(List<Line> shown) {
    return new ViewOverlay(model, shown, points, surfaces, markers);
  }

  public ViewOverlay withPoints(List<Points> shown) {
    return new ViewOverlay(model, lines, shown, surfaces, markers);
  }

  public ViewOverlay withSurfaces(List<Triangles> shown) {
    return new ViewOverlay(model, lines, points, shown, markers);
  }

  public ViewOverlay withMarkers(List<Marker> shown) {
    return new ViewOverlay(model, lines, points, surfaces, shown);
  }
}
