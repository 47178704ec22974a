package org.psml.engine.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;

/** A file that is read again after an edit must give what a first reading gives. */
class GeoJsonEditsTest {
  private static final List<String> PIECES =
      List.of(
          "", "7", "1", ",", "}", "{", "\"", "]", "\n", "}, {", "/*", "//", "\"features\": [],");

  private static String feature(int i) {
    return """
        {"type": "Feature", "properties": {"name": "lot %d", "h": "%s"}, "geometry": {"type": "Polygon",
        "coordinates": [[[%d, 5000], [%d, 5000], [%d, %s], [%3$d, 5000]]]}}"""
        .formatted(
            i, i == 3 ? "tall" : i, 100 * i, 100 * i + 50, 100 * i, i == 4 ? "null" : "5040");
  }

  @Property(tries = 600, seed = "1")
  void anyEditReadsAsTheNewTextDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> features = IntStream.range(0, 6).mapToObj(GeoJsonEditsTest::feature).toList();
    String text =
        random.nextBoolean()
            ? String.join("\n", features)
            : "{\"type\": \"FeatureCollection\", \"features\": ["
                + String.join(",\n", features)
                + "]}";
    OutlineFile last = Plans.read("a.geojson", text);
    for (int step = 0; step < 6; step++) {
      int at = random.nextInt(text.length());
      String edited =
          text.substring(0, at)
              + PIECES.get(random.nextInt(PIECES.size()))
              + text.substring(at + random.nextInt(2));
      Source source = new Source(Path.of("a.geojson").toAbsolutePath(), edited);
      OutlineFile before = last;
      Supplier<OutlineFile> again = () -> before.reread(source, Plans.SEGMENTS, new Cancellation());
      String fresh = describe(() -> Plans.read("a.geojson", edited));
      assertThat(describe(again)).as(edited).isEqualTo(fresh);
      if (!fresh.startsWith("error")) {
        last = again.get();
        text = edited;
      }
    }
  }

  private static String describe(Supplier<OutlineFile> read) {
    try {
      OutlineFile file = read.get();
      List<String> said = new ArrayList<>(file.warnings());
      return Arrays.deepToString(file.outlines().toArray())
          + Arrays.toString(file.values("h", -1, said::add))
          + said;
    } catch (SourceError error) {
      return "error " + error.diagnostic().span() + error.getMessage();
    }
  }
}
