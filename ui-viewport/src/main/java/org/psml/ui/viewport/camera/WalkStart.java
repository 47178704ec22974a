package org.psml.ui.viewport.camera;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;

/**
 * Finds where a walk begins: on a floor with room to stand, near a point of interest. A floor under
 * a ceiling is preferred to a roof or a terrace, and with no floor at all it is the ground outside.
 */
final class WalkStart {
  static final double FIELD_OF_VIEW = 65;

  /** For models in metres. One that is lower than a door gets a smaller person. */
  private static final double EYE_HEIGHT = 1.6;

  private static final int RINGS = 6;
  private static final int DIRECTIONS = 8;
  private static final int MOST_SURFACES = 600;
  private static final Vec3 UP = new Vec3(0, 1, 0);

  private record Spot(Vec3 floor, boolean covered) {}

  private final Scene scene;
  private final Bounds bounds;
  private final double eyeHeight;

  /** Below any thickness that matters, and above the rounding of the coordinates. */
  private final double gap;

  private WalkStart(Scene scene) {
    this.scene = scene;
    bounds = scene.bounds();
    eyeHeight = bounds.size().length() >= 2 ? EYE_HEIGHT : bounds.size().y() / 2;
    gap = eyeHeight / 1000;
  }

  /** A level camera at eye height, which faces the way of {@code from} if that way is free. */
  static Camera near(Vec3 interest, Scene scene, Camera from) {
    return new WalkStart(scene).camera(interest, from.yaw());
  }

  private Camera camera(Vec3 interest, double yaw) {
    Optional<Spot> best =
        candidates(interest).stream()
            .sorted(
                Comparator.comparing((Spot spot) -> !spot.covered())
                    .thenComparingDouble(spot -> eyeAbove(spot.floor()).minus(interest).length()))
            .filter(this::hasElbowRoom)
            .findFirst();
    if (best.isEmpty()) {
      Vec3 centre = bounds.centre();
      double away = Math.hypot(bounds.size().x(), bounds.size().z()) / 2 + bounds.size().y();
      Vec3 ground = new Vec3(centre.x(), bounds.minY(), centre.z());
      return standing(eyeAbove(ground.minus(heading(yaw).times(away))), yaw);
    }
    Vec3 eye = eyeAbove(best.get().floor());
    double facing = yaw;
    double longest = clearance(eye, yaw);
    for (int i = 1; i < DIRECTIONS && longest < 3 * eyeHeight; i++) {
      double other = yaw + 360.0 * i / DIRECTIONS;
      if (clearance(eye, other) > longest) {
        longest = clearance(eye, other);
        facing = other;
      }
    }
    return standing(eye, facing);
  }

  private Camera standing(Vec3 eye, double yaw) {
    double ahead = 2 * eyeHeight;
    return new Camera(eye.plus(heading(yaw).times(ahead)), yaw, 0, ahead, FIELD_OF_VIEW, false);
  }

  private List<Spot> candidates(Vec3 interest) {
    List<Spot> spots = new ArrayList<>();
    double reach = Math.max(bounds.size().x(), bounds.size().z()) / 2;
    for (int ring = 0; ring <= RINGS; ring++) {
      for (int i = 0; i < (ring == 0 ? 1 : DIRECTIONS); i++) {
        // Off the round angles, along which joints and walls are likely to run.
        Vec3 outward = heading(7 + 23 * ring + 360.0 * i / DIRECTIONS);
        addFloors(interest.plus(outward.times(reach * ring * ring / (RINGS * RINGS))), spots);
      }
    }
    return spots;
  }

  /** A top face is a floor if the next face above it is an underside, and high enough. */
  private void addFloors(Vec3 at, List<Spot> spots) {
    List<ElementPicker.Pick> tops =
        entries(new Vec3(at.x(), bounds.maxY() + gap, at.z()), UP.times(-1));
    List<ElementPicker.Pick> undersides =
        entries(new Vec3(at.x(), bounds.minY() - gap, at.z()), UP);
    double topAbove = Double.POSITIVE_INFINITY;
    for (ElementPicker.Pick top : tops) {
      double level = top.point().y();
      double ceiling =
          undersides.stream()
              .mapToDouble(face -> face.point().y())
              .filter(height -> height > level - gap / 2)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      boolean covered = topAbove < Double.POSITIVE_INFINITY;
      // In the open only what is low counts, since nobody wants to start on a wall or a roof.
      boolean suits =
          covered || level - bounds.minY() < Math.max(eyeHeight / 2, bounds.size().y() / 4);
      if (suits
          && top.normal().y() > 0.9
          && ceiling <= topAbove
          && ceiling - level >= 1.15 * eyeHeight) {
        spots.add(new Spot(top.point(), covered));
      }
      topAbove = level;
    }
  }

  /** Where a ray enters one solid after another. */
  private List<ElementPicker.Pick> entries(Vec3 start, Vec3 direction) {
    List<ElementPicker.Pick> faces = new ArrayList<>();
    Vec3 origin = start;
    for (int i = 0; i < MOST_SURFACES; i++) {
      ElementPicker.Pick hit = ElementPicker.pick(scene, RenderOptions.DEFAULT, origin, direction);
      if (hit == null) {
        break;
      }
      if (!hit.element().isVoid()) {
        faces.add(hit);
      }
      origin = hit.point().plus(direction.times(gap));
    }
    return faces;
  }

  private boolean hasElbowRoom(Spot spot) {
    return IntStream.range(0, DIRECTIONS)
        .allMatch(i -> clearance(eyeAbove(spot.floor()), 360.0 * i / DIRECTIONS) > eyeHeight / 4);
  }

  private double clearance(Vec3 eye, double yaw) {
    List<ElementPicker.Pick> ahead = entries(eye, heading(yaw));
    return ahead.isEmpty() ? Double.POSITIVE_INFINITY : ahead.get(0).point().minus(eye).length();
  }

  private Vec3 eyeAbove(Vec3 floor) {
    return floor.plus(UP.times(eyeHeight));
  }

  /** The level direction in which a camera with a yaw looks. */
  private static Vec3 heading(double yaw) {
    return new Vec3(-Math.sin(Math.toRadians(yaw)), 0, -Math.cos(Math.toRadians(yaw)));
  }
}
