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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.psml.engine.base.SourceError;

/**
 * The objects of a GeoJSON text, each parsed by itself. So each has a place in the file and can
 * fail alone, and an edit within one needs no other to be parsed again.
 */
final class GeoJsonObjects {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  private static final int BLOCK = 2048;

  /** One of the OpenStreetMap tags that QGIS and GDAL pack into {@code other_tags}. */
  private static final Pattern PACKED_TAG = Pattern.compile("\"([^\"]*+)\"=>\"([^\"]*+)\"");

  /**
   * What one object says.
   *
   * @param system the name of its reference system; empty if it gives none
   * @param faults why parts of it are left out
   */
  record Content(
      boolean isFeature,
      String system,
      String title,
      Map<String, String> values,
      List<List<Coordinate[]>> polygons,
      List<List<Coordinate[]>> closedLines,
      List<String> faults) {}

  /** An object from its opening brace to just after its closing one. */
  record Item(int start, int end, boolean holdsOthers, long points, Content content) {
    Item moved(int startBy, int endBy) {
      return new Item(start + startBy, end + endBy, holdsOthers, points, content);
    }
  }

  private final String text;

  /** In the order in which they end. */
  final List<Item> items = new ArrayList<>();

  private GeoJsonObjects(String text) {
    this.text = text;
  }

  /** Parses a file, or only the one object in which it differs from an earlier version. */
  static GeoJsonObjects of(ReadContext context, @Nullable GeoJsonObjects earlier) {
    String text = context.source.text();
    // A sequence of features may have a record separator before each.
    GeoJsonObjects objects =
        new GeoJsonObjects(text.indexOf('\u001e') < 0 ? text : text.replace('\u001e', ' '));
    if (earlier == null || !objects.follow(earlier, context)) {
      objects.items.clear();
      objects.parse(0, objects.text.length(), context);
    }
    return objects;
  }

  private boolean follow(GeoJsonObjects earlier, ReadContext context) {
    int growth = text.length() - earlier.text.length();
    int first = sharedStart(earlier.text, text);
    int edited = 0;
    while (edited < earlier.items.size() && earlier.items.get(edited).end() <= first) {
      edited++;
    }
    if (edited == earlier.items.size()) {
      return false;
    }
    Item old = earlier.items.get(edited);
    int end = old.end() + growth;
    if (old.holdsOthers()
        || first <= old.start()
        || end <= first
        || !text.endsWith(earlier.text.substring(old.end()))) {
      return false;
    }
    try {
      parse(old.start(), end, context.scratch());
    } catch (SourceError broken) {
      return false; // it may mean something else in its surroundings
    }
    if (items.size() != 1 || items.get(0).end() != end) {
      return false;
    }
    items.addAll(0, earlier.items.subList(0, edited));
    for (Item later : earlier.items.subList(edited + 1, earlier.items.size())) {
      items.add(later.moved(later.start() > old.start() ? growth : 0, growth));
    }
    items.forEach(item -> context.charge(item.points(), context.at(item.start())));
    return true;
  }

  /** Compares in blocks, which Java does many characters at a time. */
  private static int sharedStart(String a, String b) {
    char[] ofA = new char[BLOCK];
    char[] ofB = new char[BLOCK];
    int most = Math.min(a.length(), b.length());
    for (int from = 0; from < most; from += BLOCK) {
      int length = Math.min(BLOCK, most - from);
      a.getChars(from, from + length, ofA, 0);
      b.getChars(from, from + length, ofB, 0);
      int differing = Arrays.mismatch(ofA, 0, length, ofB, 0, length);
      if (differing >= 0) {
        return from + differing;
      }
    }
    return most;
  }

  private void parse(int from, int to, ReadContext context) {
    try (JsonParser parser = JSON.createParser(text.substring(from, to))) {
      try {
        while (parser.nextToken() != null) {
          readValue(parser, from, context);
        }
      } catch (JsonProcessingException malformed) {
        throw new SourceError(
            context.at(from + parser.currentLocation().getCharOffset() - 1),
            "this is not valid JSON: " + reason(malformed));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** The parser's message, without its advice to programmers. */
  private static String reason(JsonProcessingException malformed) {
    String message = malformed.getOriginalMessage();
    return message.startsWith("Unexpected end-of-input")
        ? "the file ends too soon"
        : message.replaceAll("(?s)( \\(for | \\(start marker|, from `|: enable `).*", "");
  }

  private void readValue(JsonParser parser, int offset, ReadContext context) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readValue(parser, offset, context);
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      readObject(parser, offset, context);
    }
  }

  private void readObject(JsonParser parser, int offset, ReadContext context) throws IOException {
    int start = offset + (int) parser.currentTokenLocation().getCharOffset();
    boolean holdsOthers = false;
    ObjectNode object = JSON.createObjectNode();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      if (name.equals("features")) {
        holdsOthers = true;
        readValue(parser, offset, context);
      } else {
        object.set(name, parser.readValueAsTree());
      }
    }
    int end = offset + (int) parser.currentTokenLocation().getCharOffset() + 1;
    Content content = contentOf(object);
    long points =
        content.isFeature()
            ? addGeometry(object.has("geometry") ? object.path("geometry") : object, content)
            : 0;
    context.charge(points, context.at(start));
    items.add(new Item(start, end, holdsOthers, points, content));
  }

  /** All but its geometry. */
  private static Content contentOf(ObjectNode object) {
    Map<String, String> values = values(object.path("properties"));
    if (object.hasNonNull("id")) {
      values.putIfAbsent("id", object.path("id").asText());
    }
    return new Content(
        !type(object).equals("featurecollection"),
        object.path("crs").path("properties").path("name").asText(""),
        Stream.of("name", "@id", "id", "osm_id", "osm_way_id")
            .filter(values::containsKey)
            .map(key -> " ('" + values.get(key) + "')")
            .findFirst()
            .orElse(""),
        values,
        new ArrayList<>(1),
        new ArrayList<>(0),
        new ArrayList<>(0));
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

  /** Adds a geometry, and returns how many points it has. */
  private static long addGeometry(JsonNode geometry, Content content) {
    JsonNode points = geometry.path("coordinates");
    return switch (type(geometry)) {
      case "polygon" -> addPolygon(points, content.polygons(), content);
      case "multipolygon" ->
          sum(points, polygon -> addPolygon(polygon, content.polygons(), content));
      case "linestring" -> addLine(points, content);
      case "multilinestring" -> sum(points, line -> addLine(line, content));
      case "geometrycollection" ->
          sum(geometry.path("geometries"), part -> addGeometry(part, content));
      default -> 0;
    };
  }

  private static long sum(JsonNode parts, ToLongFunction<JsonNode> add) {
    long points = 0;
    for (JsonNode part : parts) {
      points += add.applyAsLong(part);
    }
    return points;
  }

  private static long addLine(JsonNode line, Content content) {
    boolean isClosed = line.size() > 3 && line.path(0).equals(line.path(line.size() - 1));
    return isClosed ? addPolygon(List.of(line), content.closedLines(), content) : 0;
  }

  private static long addPolygon(
      Iterable<JsonNode> polygon, List<List<Coordinate[]>> polygons, Content content) {
    List<Coordinate[]> rings = new ArrayList<>();
    long points = 0;
    for (JsonNode positions : polygon) {
      points += positions.size();
      CoordinateList ring = new CoordinateList();
      for (JsonNode position : positions) {
        Coordinate point =
            new Coordinate(
                position.path(0).asDouble(Double.NaN), position.path(1).asDouble(Double.NaN));
        if (!point.isValid()) {
          content.faults().add("its point " + ring.size() + " is not a pair of numbers");
          return points;
        }
        ring.add(point, true);
      }
      ring.closeRing();
      rings.add(ring.toCoordinateArray());
    }
    if (rings.isEmpty() || rings.get(0).length == 0) {
      content.faults().add("it has no points");
    } else {
      polygons.add(rings);
    }
    return points;
  }
}
