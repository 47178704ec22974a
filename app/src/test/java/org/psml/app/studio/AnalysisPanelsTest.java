package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import javafx.scene.chart.LineChart;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Wording;

class AnalysisPanelsTest extends StudioCase {
  private static final String COLUMN =
      """
      public class Wall extends ShapeGrammar {
          public static void main(String[] args) {
              rules {
                  column :: T(0, 2, 0) I(box, {0.5, 4, 0.5}) repeat(y, {1}) {drum};
                  drum :: appearance(diffuse, {0.9, 0.1, 0}) {terminal};
              }
          }
      }
      """;

  @Test
  void theSweepPlotsARowOverASliderAndAClickSetsIt() {
    openWall();
    choose("Sweep");
    expect("#sweep-note", "Click the plot");
    assertThat(read(this::plotted)).containsExactly("1: 4", "4: 16", "7: 28", "9: 36");
    act(
        () -> {
          robot.lookup("#sweep-slider").<String>queryComboBox().setValue("brick.length");
          robot.lookup("#sweep-row").<String>queryComboBox().setValue("brick");
          robot.lookup("#sweep-figure").<String>queryComboBox().setValue("Count");
        });
    eventually(() -> assertThat(plotted()).hasSize(8).contains("0.25: 64", "1: 16", "2: 8"));
    settle();
    input.click(read(() -> plot().getData().get(0).getData().get(1).getNode()));
    expect("#solids", "32 solids");
    assertThat(read(() -> bench.documents.text(main.resolveSibling("wall.properties"))))
        .contains("brick.length = 0.5;");
    enter(control(TextField.class, "courses"), "1");
    eventually(() -> assertThat(plotted()).contains("0.25: 16", "2: 2"));
  }

  private LineChart<Number, Number> plot() {
    return robot.lookup("#plot").query();
  }

  private List<String> plotted() {
    return plot().getData().get(0).getData().stream()
        .map(
            point ->
                Wording.number(point.getXValue().doubleValue())
                    + ": "
                    + Wording.number(point.getYValue().doubleValue()))
        .toList();
  }

  @Test
  void anEarthquakeIsPlayedScrubbedColouredAndExported() throws IOException {
    Files.writeString(main, COLUMN);
    openWall();
    choose("Earthquake");
    settle();
    Patch standing = read(() -> patch(RED));
    enter(control(TextField.class, "Frequency"), "99");
    expect("#quake-note", "frequency must be from");
    enter(control(TextField.class, "Frequency"), "0.5");
    enter(control(TextField.class, "Amplitude"), "0.6");
    enter(control(TextField.class, "Duration"), "3");
    input.click(find("#quake-run"));
    expect(".clock", "3.00 s");
    eventually(() -> assertThat(patch(RED).height()).isLessThan(standing.height() / 2));
    input.click(find("#quake-colour"));
    dragToEnd(control(Slider.class, "Time"), false);
    expect(".clock", "0.00 s");
    eventually(
        () ->
            assertThat(patch(c -> c.getBlue() > c.getRed() + 0.3).height())
                .isCloseTo(standing.height(), within(4)));
    choose("Displacements as CSV…");
    expect("#message", "Exported Wall-quake.csv");
    assertThat(Files.readAllLines(main.resolveSibling("Wall-quake.csv"))).hasSize(5);
    choose("Collapse as Animated glTF…");
    expect("#message", "Exported Wall-quake.glb");
    replaceText(COLUMN.replace("{1})", "{2})"));
    eventually(() -> assertThat(patch(RED).height()).isCloseTo(standing.height(), within(4)));
    assertThat(read(() -> textOf(".quake"))).doesNotContain("0.00 s");
  }

  @Test
  void theDrawingFollowsTheTextAndIsExportedAsShown() throws IOException {
    openWall();
    choose("Drawing");
    expect("#sheet", "Wall · Plan");
    expect("#sheet", "room 8.0 m²");
    replaceText(WALL.replace("{4, courses, 3}", "{5, courses, 3}"));
    expect("#sheet", "room 10.0 m²");
    pick(find("#drawing-view"), "Front");
    expect("#sheet", "Section, from the front");
    choose("Drawing as SVG…");
    expect("#message", "Exported Wall.svg");
    assertThat(Files.readString(main.resolveSibling("Wall.svg")))
        .contains("Section, from the front", "5.00 m", "4.00 m");
  }

  @Test
  void anEarthquakeIsCancelled() {
    openWall();
    choose("Earthquake");
    settle();
    enter(control(TextField.class, "Duration"), "3600");
    input.click(find("#quake-run"));
    expect("#quake-run", "Stop");
    input.click(find("#quake-run"));
    expect("#quake-note", "Stopped");
    eventually(
        () ->
            assertThat(Thread.getAllStackTraces().values().stream().flatMap(Arrays::stream))
                .noneMatch(frame -> frame.getClassName().startsWith("org.psml.engine.physics")));
  }
}
