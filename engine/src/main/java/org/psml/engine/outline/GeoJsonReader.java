package org.psml.engine.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Reads GeoJSON (RFC 7946), also with the older {@code crs} member, and with one feature to a line.
 */
final class GeoJsonReader implements OutlineReader {
  private final ReadContext context;
  private final GeoJsonObjects objects;
  private MapCoordinates coordinates = MapCoordinates.DEGREES;

  GeoJsonReader(ReadContext context, GeoJsonObjects objects) {
    this.context = context;
    this.objects = objects;
  }

  @Override
  public List<Feature> read() {
    List<Feature> polygons = new ArrayList<>();
    List<Feature> closedLines = new ArrayList<>();
    String system = "";
    int count = 0;
    for (GeoJsonObjects.Item item : objects.items) {
      GeoJsonObjects.Content content = item.content();
      system = content.system().isEmpty() ? system : content.system();
      if (content.isFeature()) {
        Feature.Label label =
            new Feature.Label(
                "feature " + ++count + content.title(), context.at(item.start()), content.values());
        content.faults().forEach(fault -> context.leaveOut(label, fault));
        content.polygons().forEach(rings -> polygons.add(new Feature(rings, label)));
        content.closedLines().forEach(rings -> closedLines.add(new Feature(rings, label)));
      }
    }
    // Among polygons, a closed line is a fence or a roundabout. Alone, it is meant as an outline.
    List<Feature> features = polygons.isEmpty() ? closedLines : polygons;
    coordinates = MapCoordinates.of(system, features, context);
    return coordinates.onOnePlan(features, context);
  }

  @Override
  public UnaryOperator<Coordinate> toMetres(Envelope bounds) {
    return coordinates.toMetres(bounds);
  }

  @Override
  public String hintIfEmpty() {
    return "it must be GeoJSON with Polygon or MultiPolygon features";
  }
}
