package org.psml.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Workers;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.render.scene.Scene;

/** For each point of a scan, its signed distance from a model and the element that is nearest. */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
record Deviations(Scan scan, double[] distances, int[] elements, @Nullable Vec3[] views) {
  private static final int BATCH = 128;

  /** Measures on all cores. */
  static Deviations of(
      Scan scan,
      Scene scene,
      boolean fromRooms,
      int directions,
      double near,
      Cancellation cancellation) {
    return new Deviations(scan, new double[0], new int[0], new Vec3[scan.size()])
        .again(scan, scene, fromRooms, directions, near, cancellation);
  }

  /**
   * Measures the same points, perhaps moved, and looks at each first from where it was seen here.
   */
  Deviations again(
      Scan scan,
      Scene scene,
      boolean fromRooms,
      int directions,
      double near,
      Cancellation cancellation) {
    Deviations result =
        new Deviations(scan, new double[scan.size()], new int[scan.size()], new Vec3[scan.size()]);
    List<Vec3> stations = stationsIn(scene.model(), fromRooms);
    Workers.share(
        Stream.generate(() -> new VisibleSurface(scene, stations)).limit(Workers.count()).toList(),
        (scan.size() + BATCH - 1) / BATCH,
        (surface, batch) -> {
          cancellation.check();
          for (int i = BATCH * batch; i < Math.min(scan.size(), BATCH * (batch + 1)); i++) {
            surface.measure(scan.point(i), views[i], directions, near);
            result.distances[i] = surface.distance;
            result.elements[i] = surface.element;
            result.views[i] = surface.view;
          }
        });
    return result;
  }

  /** The middles of the voids, where a scanner might have stood indoors. */
  static List<Vec3> stationsIn(Model model, boolean fromRooms) {
    List<Vec3> stations = new ArrayList<>();
    if (fromRooms) {
      for (Element element : model.root().elements()) {
        if (element.isVoid()) {
          stations.add(element.pose().origin());
        }
      }
    }
    return stations;
  }

  /** Those of the points at some indices. */
  Deviations at(int[] indices) {
    return new Deviations(
        scan.at(indices),
        Arrays.stream(indices).mapToDouble(i -> distances[i]).toArray(),
        Arrays.stream(indices).map(i -> elements[i]).toArray(),
        Arrays.stream(indices).mapToObj(i -> views[i]).toArray(Vec3[]::new));
  }

  double median() {
    return Arrays.stream(distances).map(Math::abs).sorted().toArray()[distances.length / 2];
  }

  /** The distance within which a point counts as on the model: about three times the noise. */
  double tolerance() {
    double size = scan.core().size().length();
    return Math.max(1e-4 * size, Math.min(0.05 * size, 4 * median()));
  }
}
