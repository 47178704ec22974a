package org.psml.engine.outline;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;

/**
 * Reads GeoJSON (RFC 7946), also with the older {@code crs} member, and with one feature to a line.
 * Features are parsed one by one, so that each has a place in the file and can fail alone.
 */
final class GeoJsonReader implements OutlineReader {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  /** One of the OpenStreetMap tags that QGIS and GDAL pack into {@code other_tags}. */
  private static final Pattern PACKED_TAG = Pattern.compile("\"([^\"]*+)\"=>\"([^\"]*+)\"");

  private final ReadContext context;
  private final List<Feature> polygons = new ArrayList<>();
  private final List<Feature> closedLines = new ArrayList<>();
  private MapCoordinates coordinates = MapCoordinates.DEGREES;
  private String system = "";
  private int count;

  GeoJsonReader(ReadContext context) {
    this.context = context;
  }

  @Override
  public List<Feature> read() {
    // A sequence of features may have a record separator before each.
    try (JsonParser parser = JSON.createParser(context.source.text().replace('\u001e', ' '))) {
      try {
        while (parser.nextToken() != null) {
          readValue(parser);
        }
      } catch (JsonProcessingException malformed) {
        throw new SourceError(
            context.at(parser.currentLocation().getCharOffset() - 1),
            "this is not valid JSON: " + reason(malformed));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    // Among polygons, a closed line is a fence or a roundabout. Alone, it is meant as an outline.
    List<Feature> features = polygons.isEmpty() ? closedLines : polygons;
    coordinates = MapCoordinates.of(system, features, context);
    return coordinates.onOnePlan(features, context);
  }

  /** The parser's message, without its advice to programmers. */
  private static String reason(JsonProcessingException malformed) {
    String message = malformed.getOriginalMessage();
    return message.startsWith("Unexpected end-of-input")
        ? "the file ends too soon"
        : message.replaceAll("(?s)( \\(for | \\(start marker|, from `|: enable `).*", "");
  }

  private void readValue(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readValue(parser);
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      readObject(parser);
    }
  }

  private void readObject(JsonParser parser) throws IOException {
    Span span = context.at(parser.currentTokenLocation().getCharOffset());
    ObjectNode object = JSON.createObjectNode();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      if (name.equals("features")) {
        readValue(parser);
      } else {
        object.set(name, parser.readValueAsTree());
      }
    }
    system = object.path("crs").path("properties").path("name").asText(system);
    if (!type(object).equals("featurecollection")) {
      Map<String, String> values = values(object.path("properties"));
      if (object.hasNonNull("id")) {
        values.putIfAbsent("id", object.path("id").asText());
      }
      String title =
          Stream.of("name", "@id", "id", "osm_id", "osm_way_id")
              .filter(values::containsKey)
              .map(key -> " ('" + values.get(key) + "')")
              .findFirst()
              .orElse("");
      Feature.Label label = new Feature.Label("feature " + ++count + title, span, values);
      addGeometry(object.has("geometry") ? object.path("geometry") : object, label);
    }
  }

  private static String type(JsonNode object) {
    return object.path("type").asText().toLowerCase(Locale.ROOT);
  }

  private static Map<String, String> values(JsonNode properties) {
    Map<String, String> values = new LinkedHashMap<>();
    for (JsonNode object : List.of(properties, properties.path("tags"))) {
      for (Map.Entry<String, JsonNode> entry : object.properties()) {
        if (entry.getValue().isValueNode() && !entry.getValue().isNull()) {
          values.putIfAbsent(entry.getKey(), entry.getValue().asText());
        }
      }
    }
    Matcher tag = PACKED_TAG.matcher(values.getOrDefault("other_tags", "").replace("\\\"", "″"));
    while (tag.find()) {
      values.putIfAbsent(tag.group(1), tag.group(2));
    }
    return values;
  }

  private void addGeometry(JsonNode geometry, Feature.Label label) {
    JsonNode points = geometry.path("coordinates");
    switch (type(geometry)) {
      case "polygon" -> addPolygon(points, label, polygons);
      case "multipolygon" -> points.forEach(polygon -> addPolygon(polygon, label, polygons));
      case "linestring" -> addLine(points, label);
      case "multilinestring" -> points.forEach(line -> addLine(line, label));
      case "geometrycollection" ->
          geometry.path("geometries").forEach(part -> addGeometry(part, label));
      default -> {}
    }
  }

  private void addLine(JsonNode line, Feature.Label label) {
    if (line.size() > 3 && line.path(0).equals(line.path(line.size() - 1))) {
      addPolygon(List.of(line), label, closedLines);
    }
  }

  private void addPolygon(Iterable<JsonNode> polygon, Feature.Label label, List<Feature> features) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (JsonNode positions : polygon) {
      context.charge(positions.size(), label.span());
      CoordinateList ring = new CoordinateList();
      for (JsonNode position : positions) {
        Coordinate point =
            new Coordinate(
                position.path(0).asDouble(Double.NaN), position.path(1).asDouble(Double.NaN));
        if (!point.isValid()) {
          context.leaveOut(label, "its point " + ring.size() + " is not a pair of numbers");
          return;
        }
        ring.add(point, true);
      }
      ring.closeRing();
      rings.add(ring.toCoordinateArray());
    }
    if (rings.isEmpty() || rings.get(0).length == 0) {
      context.leaveOut(label, "it has no points");
    } else {
      features.add(new Feature(rings, label));
    }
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
