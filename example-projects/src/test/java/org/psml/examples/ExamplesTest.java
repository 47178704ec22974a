package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.project.Request;
import org.psml.engine.tune.Parameter;

/** What holds for every example. */
class ExamplesTest {
  static List<Examples.Example> examples() {
    return Examples.all();
  }

  @Test
  void everyFolderIsInTheMenu() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of(""))) {
      assertThat(
              folders
                  .filter(Files::isDirectory)
                  .map(Path::toString)
                  .filter(name -> !name.matches("src|target")))
          .containsExactlyInAnyOrderElementsOf(
              Examples.all().stream().map(Examples.Example::folder).toList());
    }
  }

  @Test
  void aCopyIsCompleteAndNeverReplacesAnEarlierOne(@TempDir Path folder) throws IOException {
    Examples.Example bookcase = new Examples.Example("Bookcase", "bookcase", "Bookcase.psm");
    Path first = bookcase.copyTo(folder);
    Files.writeString(first, "mine");
    Path second = bookcase.copyTo(folder);

    assertThat(first).hasContent("mine");
    assertThat(Built.from(Request.of(second)).model().statistics())
        .isEqualTo(Built.of(bookcase).model().statistics());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void itsMeshesAreClosedInEveryGroup(Examples.Example example) {
    Built built = Built.of(example);
    Solids.assertClosed(built);
    built.inEveryGroup().forEach(Solids::assertClosed);
  }

  /** With more effort, in every group and with closed meshes too. */
  @ParameterizedTest
  @MethodSource("examples")
  void everySliderReachesBothEndsAndChangesTheModel(Examples.Example example) {
    boolean thorough = Integer.getInteger("psml.effort", 1) > 1;
    Built usual = Built.of(example);
    List<Built> groups = thorough ? usual.inEveryGroup() : List.of();
    for (Built built : groups.isEmpty() ? List.of(usual) : groups) {
      assertThat(built.sliders()).isNotEmpty();
      for (Parameter slider : built.sliders()) {
        Built low = built.with(slider.name(), slider.hint().range().min());
        Built high = built.with(slider.name(), slider.hint().range().max());
        assertThat(differ(low, high)).as("%s differs from %s", low, high).isTrue();
        if (thorough) {
          List.of(low, high).forEach(Solids::assertClosed);
        }
      }
    }
  }

  /** Ranges that are safe one by one may not be so together. */
  @ParameterizedTest
  @MethodSource("examples")
  void slidersCanBeAtTheirEndsTogether(Examples.Example example) {
    Built usual = Built.of(example);
    Random random = new Random(example.folder().hashCode());
    for (int round = 0; round < 2 * Integer.getInteger("psml.effort", 1); round++) {
      Map<String, Double> values = new TreeMap<>();
      for (Parameter slider : usual.sliders()) {
        boolean high = round < 2 ? round == 1 : random.nextBoolean();
        values.put(slider.name(), high ? slider.hint().range().max() : slider.hint().range().min());
      }
      assertThat(usual.with(values).model().root().node().terminalCount()).isPositive();
    }
  }

  private static boolean differ(Built one, Built other) {
    return !one.model().statistics().equals(other.model().statistics())
        || !one.terminals("").equals(other.terminals(""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "house/House.psm",
        "office-building/OfficeBuilding.psm",
        "castle-gate/CastleGate.psm",
        "cathedral/Cathedral.psm",
        "bookcase/Bookcase.psm",
        "mayan-house/MayanHouse.psm"
      })
  void aLargeModelHasSlidersInItsAttributesAndGroupsOfClearlyOtherColours(String file) {
    Built built = Built.of(file);
    assertThat(built.sliders()).anyMatch(slider -> slider.group() != null);
    List<Vec3> colours = built.inEveryGroup().stream().map(ExamplesTest::meanColour).toList();
    assertThat(colours).hasSizeGreaterThan(1);
    assertThat(colours.subList(1, colours.size()))
        .allMatch(colour -> colour.minus(colours.get(0)).length() > 0.08);
  }

  private static Vec3 meanColour(Built built) {
    List<Element> solids = built.solids("");
    return solids.stream()
        .map(element -> element.material().baseColour())
        .map(colour -> new Vec3(colour.red(), colour.green(), colour.blue()))
        .reduce(Vec3.ZERO, Vec3::plus)
        .times(1.0 / solids.size());
  }
}
