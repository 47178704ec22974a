package org.psml.ui.viewport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;

/** Finds what a ray meets first in a drawing, through the boxes of parcels, then of elements. */
final class Picker {
  /**
   * A point on an element.
   *
   * @param surface the mesh that was met, in the element's frame
   * @param trail the part indices from the root to its terminal
   */
  record Hit(Vec3 point, Element element, Mesh surface, List<Integer> trail) {

    /** The nearest corner within a distance, else the nearest point of an edge, else this point. */
    Vec3 snapped(double reach) {
      List<Vec3> corners = new ArrayList<>();
      List<Vec3> onEdges = new ArrayList<>();
      for (int i = 0; i < surface.creases().length; i += 2) {
        Vec3 from = element.pose().apply(surface.point(surface.creases()[i]));
        Vec3 to = element.pose().apply(surface.point(surface.creases()[i + 1]));
        Vec3 edge = to.minus(from);
        double share = point.minus(from).dot(edge) / edge.dot(edge);
        Collections.addAll(corners, from, to);
        onEdges.add(from.plus(edge.times(Math.max(0, Math.min(1, share)))));
      }
      return nearest(corners, reach).or(() -> nearest(onEdges, reach / 2)).orElse(point);
    }

    private Optional<Vec3> nearest(List<Vec3> points, double reach) {
      return points.stream()
          .filter(other -> other.minus(point).length() <= reach)
          .min(Comparator.comparingDouble(other -> other.minus(point).length()));
    }
  }

  private final Drawing drawing;
  private final Ray ray;
  private double nearest = Ray.MISS;
  private int number;
  private @Nullable Hit hit;

  private Picker(Drawing drawing, Ray ray) {
    this.drawing = drawing;
    this.ray = ray;
  }

  static @Nullable Hit pick(Drawing drawing, Ray ray) {
    Picker picker = new Picker(drawing, ray);
    drawing.parcels().stream()
        .filter(located -> ray.entering(located.bounds()) < Ray.MISS)
        .sorted(Comparator.comparingDouble(located -> ray.entering(located.bounds())))
        .forEachOrdered(picker::search);
    return picker.hit;
  }

  private void search(ChunkCache.Located located) {
    if (ray.entering(located.bounds()) < nearest) {
      for (Run run : located.parcel().runs()) {
        number = 0;
        run.forEach(element -> test(element, run, number++));
      }
    }
  }

  private void test(Element element, Run run, int place) {
    Style style = drawing.order().style();
    Ray local = ray.within(element.pose());
    if (!style.shows(element)
        || local.entering(Bounds.centred(element.solid().size())) >= nearest) {
      return;
    }
    Mesh mesh = element.solid().mesh(style.segments());
    Plane plane = drawing.plane();
    Cut cut = plane == null ? null : Cut.of(mesh, plane.within(element.pose()));
    for (Mesh surface : cut == null ? List.of(mesh) : List.of(cut.shell(), cut.face())) {
      double distance = local.hitting(surface);
      if (distance < nearest) {
        nearest = distance;
        hit = new Hit(ray.at(distance), element, surface, run.trailTo(place));
      }
    }
  }
}
