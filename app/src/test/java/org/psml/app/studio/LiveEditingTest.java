package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.psml.app.studio.live.LiveSession;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.project.Outcome;

class LiveEditingTest extends StudioCase {
  private static final String ENDLESS_BOOLEANS =
      """
      public class Wall extends ShapeGrammar {
          public static void main(String[] args) {
              rules {
                  balls :: I(box, {3000, 1, 1}) repeat(x, {0.1}) {pair};
                  pair :: I(sphere, {1}) T(Math.random(), 0.3, 0) I(sphere, {0.9}) {ball, bite};
                  ball :: {terminal};
                  bite :: {terminal};
              }
              terminals("ball").geometricBoolean(terminals("bite"), "-");
          }
      }
      """;

  @Test
  void aFirstStartShowsACopyOfAnExample() {
    open(null);
    expect("#table", "brick");
    assertThat(read(() -> bench.session.main.get())).startsWith(home().projects());
    eventually(
        () -> assertThat(patch(c -> c.getRed() > c.getBlue() + 0.15).area()).isGreaterThan(20_000));
  }

  @Test
  void aMovedCutterIsPreviewedButAnExportGetsTheFinalRun() throws IOException {
    String model =
        """
        public class Wall extends ShapeGrammar {
            public static void main(String[] args) {
                rules { block :: I(box, {4, 4, 4}) {terminal}; }
                for (int i = 0; i < 16; i++) {
                    double lift = i == 5 ? 0.1 : 0;
                    rules {
                        place :: T(2 * Math.cos(i), lift, 2 * Math.sin(i)) I(sphere, {0.9}) {ball};
                        ball :: {};
                    }
                }
                terminals("block").geometricBoolean(instances("ball"), "-");
            }
        }
        """;
    open(Files.writeString(main, model));
    List<Boolean> shown = new ArrayList<>();
    List<Outcome> exported = new ArrayList<>();
    act(
        () -> {
          bench.session.addListener(result -> shown.add(result.outcome().isPreview()));
          bench.documents.change(Map.of(main, model.replace("0.1", "0.2")), null);
          bench.session.whenUpToDate(exported::add);
        });
    eventually(() -> assertThat(exported).hasSize(1));
    act(() -> assertThat(shown).startsWith(true).endsWith(false));
    assertThat(exported.get(0).isPreview()).isFalse();
  }

  @Test
  void typingChangesTheTableAndTheViewButNotTheCamera() {
    openWall();
    expectRows("brick 16 16");
    Patch before = read(() -> patch(RED));
    typeOver("4;", "2;");
    expectRows("brick 8 8");
    expect("#figures", "9 elements");
    settle();
    Patch after = read(() -> patch(RED));
    assertThat(after.area()).isCloseTo(before.area() / 2, withinPercentage(5));
    assertThat(after.width()).isCloseTo(before.width(), within(2));
    assertThat(after.top() + after.height()).isCloseTo(before.top() + before.height(), within(2));
  }

  @Test
  void aSliderRewritesTheTextReachesBothEndsAndIsOneUndoStep() {
    openWall();
    Slider courses = control(Slider.class, "courses");
    dragToEnd(courses, true);
    expect("#solids", "36 solids");
    assertThat(read(() -> bench.documents.text(main))).isEqualTo(WALL.replace("= 4;", "= 9;"));
    input.press(KeyCode.CONTROL, KeyCode.Z);
    expect("#solids", "16 solids");
    assertThat(read(() -> bench.documents.text(main))).isEqualTo(WALL);
    dragToEnd(courses, false);
    expect("#solids", "4 solids · 4 m³");
  }

  @Test
  void theDropdownSwapsTheGroupAndNoValueLeaksIntoIt() {
    openWall();
    enter(control(TextField.class, "brick.length"), "0.5");
    expect("#solids", "32 solids");
    pick(find(".groups"), "green");
    expect("#solids", "8 solids");
    eventually(() -> assertThat(patch(GREEN).area()).isGreaterThan(20_000));
    assertThat(read(() -> bench.documents.text(main))).contains("wall.properties, green");
    input.press(KeyCode.UP);
    expect("#solids", "32 solids");
  }

  @Test
  void tunedValuesAndTheSeedOutliveTheWindow() {
    openWall();
    enter(control(TextField.class, "brick.length"), "0.5");
    enter(control(TextField.class, "Seed"), "77");
    input.press(KeyCode.CONTROL, KeyCode.S);
    expect("#message", "Saved wall.properties");
    close();
    open(null);
    expect("#solids", "32 solids");
    expect("#seed", "77");
    input.click(control(Button.class, "Shuffle the seed"));
    eventually(
        () ->
            assertThat(bench.session.latest().orElseThrow().request().options().seed())
                .isNotEqualTo(77));
  }

  @Test
  void aValueIsRevertedAndScrollingChangesNone() {
    openWall();
    expect(".controls", "Length of a brick");
    input.click(control(TextField.class, "courses"));
    input.scroll(control(TextField.class, "courses"), -3);
    input.scroll(control(Slider.class, "courses"), 3);
    input.scroll(find(".groups"), 3);
    assertThat(read(() -> bench.documents.text(main))).isEqualTo(WALL);
    enter(control(TextField.class, "courses"), "12");
    expect("#solids", "48 solids");
    input.click(control(Button.class, "Revert courses to its saved value"));
    expect("#solids", "16 solids");
  }

  @Test
  void brokenTextKeepsTheLastModelAndSaysSo() {
    openWall();
    typeOver("{brick}", "{brik}");
    expect("#view-warning", "Out of date");
    expect("#solids", "16 solids");
    assertThat(read(() -> patch(RED).area())).isGreaterThan(20_000);
    choose("Model as OBJ…");
    eventually(
        () -> assertThat(dialogs.refusals).singleElement().asString().contains("Wall.psm:9:"));
    assertThat(main.resolveSibling("Wall.obj")).doesNotExist();
    replaceText(WALL);
    eventually(() -> assertThat(textOf(".viewport-3d")).doesNotContain("Out of date"));
  }

  @Test
  void exportsHoldTheVeryLastEditInAnyLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      openWall();
      dialogs.file = folder.resolve("a wäll.csv");
      act(
          () -> {
            bench.documents.change(
                Map.of(main, WALL.replace("{4, courses", "{4.125, courses")), null);
            bench.exports.export(ExportFormat.CSV);
          });
      expect("#message", "Exported a wäll.csv");
      assertThat(Files.readString(dialogs.file)).containsPattern("brick,solid,\\d+,16\\.5\\b");
      dialogs.file = folder.resolve("a wäll.obj");
      choose("Model as OBJ…");
      expect("#message", "Exported a wäll.obj");
    } finally {
      Locale.setDefault(usual);
    }
    List<String> lines = Files.readAllLines(dialogs.file);
    assertThat(
            lines.stream()
                .filter(line -> line.startsWith("v "))
                .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[1]))
                .max())
        .hasValue(2.0625);
    String library =
        lines.stream().filter(line -> line.startsWith("mtllib ")).findFirst().orElseThrow();
    assertThat(folder.resolve(library.split(" ", -1)[1])).content().contains("Kd 0.9 0.1 0");
  }

  @Test
  void longBooleansLeaveTheWindowAliveAndStopEndsThem() {
    openWall();
    replaceText(ENDLESS_BOOLEANS);
    expect(".activity", "Deriving");
    Patch before = read(() -> patch(RED));
    input.drag(find("#view"), 120, 40);
    eventually(() -> assertThat(patch(RED)).isNotEqualTo(before));
    input.click(find("#stop"));
    expect("#view-warning", "stopped");
    eventually(
        () ->
            assertThat(Thread.getAllStackTraces().values().stream().flatMap(Arrays::stream))
                .noneMatch(
                    frame ->
                        frame.getClassName().matches("org\\.psml\\.engine\\.(csg|derive)\\..*")));
    replaceText(WALL.replace("= 4;", "= 1;"));
    expect("#solids", "4 solids");
  }

  @Test
  void duringALongRunErrorsFollowTheTextAndViewAndTableSayThatTheyAreOld() {
    open(main);
    replaceText(ENDLESS_BOOLEANS.replace("{pair}", "{pear}"));
    expect("#messages", "pear");
    expect("#table-warning", "Out of date: the text has an error");

    replaceText(ENDLESS_BOOLEANS);
    expect("#view-warning", "Out of date: deriving");
    expect("#table-warning", "Out of date: deriving");
    eventually(() -> assertThat(bench.editor.problems()).isEmpty());
    assertThat(read(() -> bench.session.state().get())).isEqualTo(LiveSession.State.WORKING);

    replaceText(ENDLESS_BOOLEANS.replace("{ball, bite}", "{bal, bite}"));
    expect("#messages", "'bal'");
    replaceText(WALL);
    eventually(() -> assertThat(textOf("#table-warning") + textOf("#view-warning")).isEmpty());
  }

  @Test
  void aModelPastALimitIsAnErrorAndTheNextEditWorks() {
    openWall();
    replaceText(WALL.replace("room :: void();", "room :: {room};"));
    expect("#figures", "error");
    replaceText(WALL.replace("= 4;", "= 1;"));
    expect("#solids", "4 solids");
  }
}
