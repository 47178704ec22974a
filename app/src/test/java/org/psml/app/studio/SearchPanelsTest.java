package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Random;
import javafx.scene.chart.LineChart;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Statistics;

class SearchPanelsTest extends StudioCase {
  private static final String BLOCK =
      """
      public class Wall extends ShapeGrammar {
          double wide = 1; // [0.5:0.1:6]
          double high = 1; // [0.5:0.1:6]
          public static void main(String[] args) {
              rules {
                  block :: T(0, high / 2, 0) I(box, {wide, high, 2}) {terminal};
              }
          }
      }
      """;

  private void vary(String panel, String... names) {
    input.click(find("#" + panel + "-vary"));
    for (String name : names) {
      input.click(menuRow(name));
    }
    input.press(KeyCode.ESCAPE);
  }

  private Vec3 size() {
    return model().root().elements().iterator().next().solid().size();
  }

  @Test
  void theBestDesignIsPlottedAndAppliedAsOneStep() throws IOException {
    Files.writeString(main, BLOCK);
    openWall();
    choose("Optimize");
    vary("optimize", "wide", "high");
    enter(control(TextField.class, "Formula"), "wide + 4 * high");
    enter(control(TextField.class, "Where"), "block.volume >= 8");
    input.click(find("#optimize-run"));
    expect("#optimize-note", "The best of");
    expect("#optimize-answer", "wide = 4,  high = 1");
    assertThat(
            read(
                () ->
                    robot
                        .lookup("#optimize-plot")
                        .<LineChart<?, ?>>query()
                        .getData()
                        .get(0)
                        .getData()))
        .hasSizeGreaterThan(4);
    eventually(
        () ->
            assertThat(bench.viewport.shown().statistics().total(Statistics.Kind.SOLID).volume())
                .isEqualTo(8));
    input.click(find("#optimize-apply"));
    eventually(() -> assertThat(size()).isEqualTo(new Vec3(4, 1, 2)));
    assertThat(read(() -> textOf("#optimize-stale"))).isEmpty();
    choose("Undo");
    assertThat(read(() -> bench.documents.text(main))).isEqualTo(BLOCK);
  }

  @Test
  void stopKeepsTheBestSoFar() throws IOException {
    Files.writeString(
        main, BLOCK.replace("rules {", "for (int i = 0; i < 3000000; i++) { wide += 0; } rules {"));
    openWall();
    choose("Optimize");
    vary("optimize", "wide", "high");
    enter(control(TextField.class, "Formula"), "abs(wide - 3) + high");
    input.click(find("#optimize-run"));
    expect("#optimize-note", "The best so far");
    act(bench::stop);
    expect("#optimize-note", "Stopped");
    input.click(find("#optimize-apply"));
    eventually(() -> assertThat(size()).isNotEqualTo(new Vec3(1, 1, 2)));
  }

  @Test
  void aScanWithZUpIsTurnedShownAndFitted() throws IOException {
    Random random = new Random(1);
    StringBuilder scan = new StringBuilder("X;Y;Z\n");
    for (int i = 0; i < 900; i++) {
      double x = i % 3 == 0 ? 1.6 : random.nextDouble(-1.6, 1.6);
      double depth = i % 3 == 1 ? 1 : random.nextDouble(-1, 1);
      double up = i % 3 == 2 ? 2.4 : random.nextDouble(2.4);
      scan.append(String.format(Locale.GERMANY, "%.4f;%.4f;%.4f%n", x, -depth, up));
    }
    dialogs.file = Files.writeString(folder.resolve("survey.csv"), scan);
    Files.writeString(main, BLOCK);
    openWall();
    choose("Fit");
    input.click(find("#fit-scan"));
    expect("#fit-note", "Half of 900 points");
    input.click(showing(".fit", "z is up"));
    vary("fit", "wide", "high");
    eventually(() -> assertThat(textOf("#fit-run")).isEqualTo("Fit"));
    input.click(find("#fit-run"));
    expect("#fit-note", "100% within");
    assertThat(read(() -> bench.analyses.overlay().get().points().get(0).vertices().count()))
        .isEqualTo(900);
    input.click(find("#fit-apply"));
    eventually(
        () -> assertThat(size().minus(new Vec3(3.2, 2.4, 2)).length()).isCloseTo(0, within(0.002)));
  }
}
