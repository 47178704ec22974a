package org.psml.engine.outline;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.psml.engine.base.Wording;

/** What the numbers of a GeoJSON file mean, and how they become metres on the ground. */
enum MapCoordinates {
  DEGREES,
  /** The metres of web maps, which are too long by 1 / cos(latitude). */
  WEB_MERCATOR,
  METRES,
  US_FEET;

  // The WGS 84 ellipsoid.
  private static final double RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  /** Beyond this the ground falls too far away from a flat plan: lengths are 1% short. */
  private static final double MAX_DISTANCE = 1_000_000;

  private static final Pattern EPSG_CODE = Pattern.compile("(?i)EPSG.*?(\\d{1,6})$");

  /** By the name of the file's reference system, which may be empty, and by the numbers. */
  static MapCoordinates of(String system, List<Feature> features, ReadContext context) {
    Matcher epsg = EPSG_CODE.matcher(system.length() > 100 ? "" : system);
    int code = epsg.find() ? Integer.parseInt(epsg.group(1)) : 0;
    if (code == 3857 || code == 3785 || code == 900913 || code == 102100) {
      return WEB_MERCATOR;
    }
    if (code >= 2222 && code <= 2289) {
      return US_FEET;
    }
    if (median(features, f -> Math.abs(first(f).x)) > 360
        || median(features, f -> Math.abs(first(f).y)) > 90) {
      return METRES;
    }
    if (median(features, f -> CoordinateArrays.envelope(f.rings().get(0)).maxExtent()) < 0.5) {
      return DEGREES;
    }
    if (code == 0 || code == 4326) {
      context.warn(
          context.at(0),
          "the numbers are taken as metres, since as degrees the outlines would be over 50 km wide");
    }
    return METRES;
  }

  /** Leaves out the features that cannot lie on one flat plan with most of the others. */
  List<Feature> onOnePlan(List<Feature> features, ReadContext context) {
    if (this != DEGREES && this != WEB_MERCATOR) {
      return features;
    }
    Coordinate usual =
        new Coordinate(median(features, f -> first(f).x), median(features, f -> first(f).y));
    Envelope surelyNear = new Envelope(usual);
    surelyNear.expandBy(this == DEGREES ? 1 : MAX_DISTANCE / 10);
    double[] middle = inSpace(usual);
    return features.stream()
        .filter(
            each ->
                surelyNear.covers(CoordinateArrays.envelope(each.rings().get(0)))
                    || isNear(each, middle, context))
        .toList();
  }

  private boolean isNear(Feature feature, double[] middle, ReadContext context) {
    for (Coordinate point : feature.rings().get(0)) {
      double[] p = inSpace(point);
      double distance =
          Math.hypot(Math.hypot(p[0] - middle[0], p[1] - middle[1]), p[2] - middle[2]);
      if (!(distance <= MAX_DISTANCE)) {
        context.leaveOut(
            feature.label(),
            "its point (%s, %s) is more than 1,000 km from the other outlines"
                .formatted(Wording.number(point.x), Wording.number(point.y)));
        return false;
      }
    }
    return true;
  }

  UnaryOperator<Coordinate> toMetres(Envelope bounds) {
    if (this == METRES || this == US_FEET) {
      double unit = this == METRES ? 1 : 1200.0 / 3937;
      return OutlineReader.scaled(bounds, unit, -unit);
    }
    // Onto the plane that touches the earth in the middle of the plan.
    Coordinate middle = bounds.centre();
    if (longitude(new Coordinate(bounds.getWidth(), 0)) > Math.PI) {
      middle.x = bounds.getMaxX(); // the plan lies across the date line
    }
    double[] origin = inSpace(middle);
    double sinLon = StrictMath.sin(longitude(middle));
    double cosLon = StrictMath.cos(longitude(middle));
    double sinLat = StrictMath.sin(latitude(middle));
    double cosLat = StrictMath.cos(latitude(middle));
    return point -> {
      double[] p = inSpace(point);
      double x = p[0] - origin[0];
      double y = p[1] - origin[1];
      double z = p[2] - origin[2];
      return new Coordinate(
          cosLon * y - sinLon * x, sinLat * (cosLon * x + sinLon * y) - cosLat * z);
    };
  }

  private double longitude(Coordinate point) {
    return this == DEGREES ? Math.toRadians(point.x) : point.x / RADIUS;
  }

  private double latitude(Coordinate point) {
    return this == DEGREES
        ? Math.toRadians(point.y)
        : StrictMath.atan(StrictMath.sinh(point.y / RADIUS));
  }

  /** Earth-centred x, y and z. */
  private double[] inSpace(Coordinate point) {
    double sine = StrictMath.sin(latitude(point));
    double normal = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    double fromAxis = normal * StrictMath.cos(latitude(point));
    return new double[] {
      fromAxis * StrictMath.cos(longitude(point)),
      fromAxis * StrictMath.sin(longitude(point)),
      normal * (1 - ECCENTRICITY_SQUARED) * sine
    };
  }

  private static Coordinate first(Feature feature) {
    return feature.rings().get(0)[0];
  }

  private static double median(List<Feature> features, ToDoubleFunction<Feature> measure) {
    return features.stream()
        .mapToDouble(measure)
        .sorted()
        .skip(Math.max(0, features.size() - 1) / 2)
        .findFirst()
        .orElse(0);
  }
}
