package org.psml.engine.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.psml.engine.outline.Plans.areas;
import static org.psml.engine.outline.Plans.assertAreas;
import static org.psml.engine.outline.Plans.values;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonReaderTest {
  private static String ring(double x, double y, double width, double depth) {
    return "[[%s,%s],[%s,%s],[%s,%s],[%s,%s],[%s,%s]]"
        .formatted(x, y, x + width, y, x + width, y + depth, x, y + depth, x, y);
  }

  private static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','properties':%s,'geometry':{'type':'%s','coordinates':%s}}"
        .formatted(properties, type, coordinates);
  }

  private static String lot(String properties, double x, double y, double size) {
    return feature(properties, "Polygon", "[" + ring(x, y, size, size) + "]");
  }

  private static OutlineFile read(String system, String... features) {
    String crs = system.isEmpty() ? "" : ",'crs':{'properties':{'name':'" + system + "'}}";
    String text = "{'features':[\n" + String.join(",\n", features) + "]" + crs + "}";
    return Plans.read("town.geojson", text.replace('\'', '"'));
  }

  /** The lengths of a degree on the WGS 84 ellipsoid are from the usual cosine series. */
  @ParameterizedTest
  @CsvSource({"11, 0", "-70, -33", "24, 60", "179.9999, -17"})
  void degreesBecomeMetresEastAndSouth(double longitude, double latitude) {
    double phi = Math.toRadians(latitude + 0.0001);
    double east = 111412.84 * Math.cos(phi) - 93.5 * Math.cos(3 * phi) + 0.118 * Math.cos(5 * phi);
    double north = 111132.92 - 559.82 * Math.cos(2 * phi) + 1.175 * Math.cos(4 * phi);
    double x = east * 0.0001;
    double z = north * 0.0001;
    assertThat(read("", lot("{}", longitude, latitude, 0.0002)).outlines().get(0)[0])
        .containsExactly(new double[] {-x, z, x, z, x, -z, -x, -z}, within(1e-4));
  }

  @Test
  void aPlanMayLieAcrossTheDateLine() {
    OutlineFile file = read("", lot("{}", 179.9998, 0, 0.0001), lot("{}", -179.9999, 0, 0.0001));
    assertThat(file.outlines().get(0)[0][0]).isCloseTo(-22.264, within(1e-3));
  }

  @Test
  void projectedCoordinatesKeepTheirLengthsAndWebMercatorIsCorrected() {
    assertAreas(read("urn:ogc:def:crs:EPSG::25832", lot("{}", 512_345, 5_412_345, 10)), 100);
    assertAreas(read("", lot("{}", 512_345, 5_412_345, 10)), 100);
    assertThat(areas(read("EPSG:2263", lot("{}", 987_000, 210_000, 100)))[0])
        .isCloseTo(929.034, within(1e-3));
    double sixtyNorth = 8_399_737.89;
    assertThat(areas(read("urn:ogc:def:crs:EPSG::3857", lot("{}", 1e6, sixtyNorth, 20)))[0])
        .isCloseTo(100, within(0.5));
  }

  @Test
  void smallNumbersThatCannotBeDegreesAreMetresWithAWarning() {
    OutlineFile file = read("", lot("{}", 0, 0, 12));
    assertThat(areas(file)).containsExactly(144);
    assertThat(file.warnings()).singleElement().asString().contains("taken as metres");
  }

  @Test
  void partsAndHolesKeepTheirOrderAndTheirFeaturesValues() {
    String parts =
        "[[%s,%s],[%s]]".formatted(ring(0, 0, 9, 9), ring(1, 1, 2, 2), ring(20, 0, 3, 3));
    OutlineFile file =
        read(
            "EPSG:32633",
            feature("{'h':1}", "Point", "[4,4]"),
            feature("{'h':2}", "MultiPolygon", parts),
            feature("{'h':3}", "LineString", ring(0, 20, 5, 5)),
            "{'type':'Feature','properties':null,'geometry':null}",
            feature("null", "Polygon", "[[[0,30,7],[4,30,7],[4,32,7]]]"));
    assertAreas(file, 77, 9, 4);
    assertThat(values(file, "h")).containsExactly(2, 2, -1);
  }

  @Test
  void bareGeometriesSequencesAndClosedLinesAreRead() {
    String line = feature("{}", "LineString", ring(500, 500, 2, 2)).replace('\'', '"');
    assertAreas(Plans.read("a.geojsonl", "\u001e" + line + "\n\u001e" + line + "\n"), 4, 4);
    String bare = "{\"type\":\"Polygon\",\"coordinates\":[" + ring(500, 500, 2, 3) + "]}";
    assertAreas(Plans.read("a.json", bare), 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[[8,47],[8.001,47.001],[8.001,47],[8,47.001],[8,47]]] | edge 0 and edge 2 cross at (8.0005, 47.0005)",
        "[[[8,47],[8.001,47],[8,47]]] | at least 3",
        "[[[8,47],[8.001,null],[8,47.001]]] | point 1 is not a pair of numbers",
        "[[[0,0],[0.001,0],[0,0.001]]] | more than 1,000 km",
        "[] | no points"
      })
  void oneBadFootprintOfAThousandIsNamedAndTheOthersLoad(String bad, String reason) {
    String[] features =
        IntStream.range(0, 1000)
            .mapToObj(i -> lot("{'n':" + i + "}", 8 + i * 2e-4, 47, 1e-4))
            .toArray(String[]::new);
    features[500] = feature("{'@id':'way/42'}", "Polygon", bad);
    OutlineFile file = read("", features);
    assertThat(file.outlines()).hasSize(999);
    assertThat(values(file, "n")[500]).isEqualTo(501);
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .startsWith("town.geojson:502:1: feature 501 ('way/42') is left out: ")
        .contains(reason);
  }

  @Test
  void tagsAreFoundWhereOpenStreetMapExportsPutThem() {
    OutlineFile file =
        read(
            "",
            lot("{'tags':{'building:levels':'3'}}", 8, 47, 1e-4),
            lot(
                "{'other_tags':'\\'roof\\'=>\\'flat\\',\\'building:levels\\'=>\\'4\\''}",
                8,
                47.001,
                1e-4),
            lot("{'BUILDING:LEVELS':5}", 8, 47.002, 1e-4));
    assertThat(values(file, "building:levels")).containsExactly(3, 4, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "12.5 m|12.5",
        "12,5m|12.5",
        "-3|-3",
        "1.5E2|150",
        "350 cm|3.5",
        "40 ft|12.192",
        "7'4\"|2.2352",
        "3 floors|3",
        "250 m2|250",
        "0,125|0.125",
        "true|1"
      })
  void numbersAreReadAsPeopleWriteThem(String text, double number) {
    assertThat(PropertyNumbers.parse(text).orElseThrow()).isCloseTo(number, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tall", "3;4", "1,200", "10-12", "1 200", "1e999"})
  void anUnclearValueGivesTheFallbackAndAWarning(String text) {
    List<String> warnings = new ArrayList<>();
    OutlineFile file = read("", lot("{'height':'" + text + "'}", 8, 47, 1e-4));
    assertThat(file.values("height", 6, warnings::add)).containsExactly(6);
    assertThat(warnings).singleElement().asString().contains("2:1", "'" + text + "'", "feature 1");
  }

  @Test
  void aMisspeltNameGetsAHint() {
    List<String> warnings = new ArrayList<>();
    read("", lot("{'height':3}", 8, 47, 1e-4)).values("hieght", 6, warnings::add);
    assertThat(warnings).singleElement().asString().contains("did you mean 'height'?");
  }

  @Test
  void aBrokenFileIsAnErrorAtItsPlace() {
    assertThat(Plans.error("a.geojson", "{\"features\": [\n{\"type\" 1}]}"))
        .startsWith("a.geojson:2:")
        .contains("not valid JSON");
    assertThat(Plans.error("a.geojson", "{\"features\": [{}, ")).contains("ends too soon");
    assertThat(Plans.error("a.geojson", "[".repeat(100_000))).contains("nesting depth");
    assertThat(Plans.error("a.json", "{\"elements\": []}"))
        .contains("no closed outline", "Polygon");
  }
}
