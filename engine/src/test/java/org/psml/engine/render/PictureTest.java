package org.psml.engine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.Sandbox;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.SectionPlane;
import org.psml.engine.render.view.VoidMode;

/** Whole pictures. With {@code -Dpsml.record=true} the reference pictures are written anew. */
class PictureTest {
  private static final int WIDTH = 96;
  private static final int HEIGHT = 64;
  private static final String HUT =
      """
      site :: T(PLACE) S(SCALE) I(box, {4, 3, 3}) sides(0.3 * UNIT) {wall, room};
      wall : split_index == 0 : split(x, {~1, ~1, ~1}) {courses, glass, courses};
      wall :: {courses};
      courses :: repeat(y, {0.5 * UNIT}) {stone};
      stone :: appearance(diffuse, {0.8, 0.3, 0.2}) {terminal};
      glass :: appearance(diffuse, {0.2, 0.5, 0.9}) appearance(transparency, 0.6) {terminal};
      room :: void();
      """;

  private static Model hut(String place, double unit) {
    return Sandbox.ofRules(
            HUT.replace("PLACE", place)
                .replace("SCALE", unit + ", " + unit + ", " + unit)
                .replace("UNIT", "" + unit))
        .model();
  }

  private static RenderRequest request(
      SceneIndexer indexer, Model model, VoidMode voids, NamedView view, RenderOptions options) {
    Scene scene = indexer.index(model, voids, new Cancellation());
    Camera camera = scene.fit(view.camera(), (double) WIDTH / HEIGHT, options.section());
    return new RenderRequest(scene, camera, options, WIDTH, HEIGHT, 1);
  }

  private static int[] draw(RenderRequest request) {
    return StillPicture.render(request, new Cancellation(), share -> {});
  }

  private static RenderRequest usual(SceneIndexer indexer, Model model) {
    return request(
        indexer, model, VoidMode.HIDDEN, NamedView.CORNER, RenderOptions.DEFAULT.withGrid(false));
  }

  /** The mean difference of the pixels' parts, out of 255. */
  private static double difference(int[] one, int[] other) {
    return IntStream.range(0, 3 * one.length)
        .map(
            i ->
                Math.abs(
                    ((one[i / 3] >> (8 * (i % 3))) & 255)
                        - ((other[i / 3] >> (8 * (i % 3))) & 255)))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "corner, HIDDEN, CORNER, false",
    "ghosted, GHOSTED_WALLS, CORNER, false",
    "plan, SEE_THROUGH, TOP, true"
  })
  void itLooksAsItsReferencePictureDoes(String name, VoidMode voids, NamedView view, boolean cut)
      throws IOException {
    RenderOptions options =
        cut
            ? RenderOptions.DEFAULT.withSection(
                new SectionPlane(new Vec3(0, 1, 0), 0.2).facing(view.camera()))
            : RenderOptions.DEFAULT;
    RenderRequest request = request(new SceneIndexer(), hut("0, 0, 0", 1), voids, view, options);
    File reference = new File("src/test/resources/org/psml/engine/render/" + name + ".png");
    if (Boolean.getBoolean("psml.record")) {
      ImageIO.write(StillPicture.image(request, new Cancellation(), share -> {}), "png", reference);
    }
    assertThat(
            difference(
                draw(request), ImageIO.read(reference).getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH)))
        .isLessThan(0.1);
  }

  @Test
  void neitherMapCoordinatesNorAMillimetreChangeThePicture() {
    int[] plain = draw(usual(new SceneIndexer(), hut("0, 0, 0", 1)));
    assertThat(difference(plain, draw(usual(new SceneIndexer(), hut("5247000, 400, -2683000", 1)))))
        .isLessThan(0.2);
    assertThat(difference(plain, draw(usual(new SceneIndexer(), hut("0, 0, 0", 0.00025)))))
        .isLessThan(0.2);
  }

  @Test
  void passesAndBandsEndInTheSamePixels() {
    RenderRequest request = usual(new SceneIndexer(), hut("0, 0, 0", 1));
    ProgressiveRender passes = new ProgressiveRender(request);
    int[] picture = new int[WIDTH * HEIGHT];
    passes.nextPass(new Cancellation());
    passes.copyTo(picture, Highlight.NONE);
    assertThat(brightness(picture))
        .as("the first pass")
        .isCloseTo(brightness(draw(request)), within(3.0));
    while (!passes.isConverged()) {
      passes.nextPass(new Cancellation());
    }
    passes.copyTo(picture, Highlight.NONE);
    assertThat(picture)
        .isEqualTo(draw(request))
        .isEqualTo(StillPicture.render(request, 1, new Cancellation(), share -> {}));
  }

  @Test
  void aSketchLooksLikeTheFirstPassAndLeavesNoTraceInLaterPictures() {
    Model model =
        Sandbox.ofRules(
                """
                yard :: I(box, {60, 1, 60}) T(0, 20, 0) I(ramp, {40, 39, 40}) {paving, terminal};
                paving :: repeat(x, {1.5}) {row};
                row :: repeat(z, {1.5}) {sett};
                sett :: I(ramp, {1.4, 1, 1.4}) {terminal};
                """)
            .model();
    RenderRequest request = usual(new SceneIndexer(), model);
    int[] sketch = firstPass(ProgressiveRender.sketch(request));
    int[] exact = firstPass(new ProgressiveRender(request));
    assertThat(difference(sketch, exact)).as("small ramps are boxes").isBetween(0.01, 6.0);
    assertThat(difference(firstPass(ProgressiveRender.sketch(request)), exact))
        .as("meshes that are there are used")
        .isLessThan(difference(sketch, exact));
    assertThat(draw(request)).isEqualTo(draw(usual(new SceneIndexer(), model)));
  }

  @Test
  void aSketchOfALargeCutSolidShowsItsHole() {
    String rules =
        "rules { s :: I(box, {4, 4, 4}) T(1, 1, 1) I(box, {4, 4, 4}) {block, bite}; block :: {terminal}; bite :: {}; }";
    String cut = "terminals(\"block\").geometricBoolean(instances(\"bite\"), \"-\");";
    try (Sandbox sandbox = new Sandbox()) {
      Model model = sandbox.put("M.psm", Sandbox.model(Sandbox.main(rules + cut))).run().model();
      RenderRequest request = usual(new SceneIndexer(), model);
      int[] sketch = firstPass(ProgressiveRender.sketch(request));
      int[] whole =
          firstPass(
              new ProgressiveRender(
                  usual(
                      new SceneIndexer(),
                      Sandbox.ofRules("s :: I(box, {4, 4, 4}) {terminal};").model())));
      assertThat(difference(sketch, firstPass(new ProgressiveRender(request))))
          .isLessThan(difference(sketch, whole) / 2);
    }
  }

  private static int[] firstPass(ProgressiveRender render) {
    int[] picture = new int[WIDTH * HEIGHT];
    render.nextPass(new Cancellation());
    render.copyTo(picture, Highlight.NONE);
    return picture;
  }

  private static double brightness(int[] picture) {
    return difference(picture, new int[picture.length]);
  }

  @Test
  void afterAnyEditsThePictureIsThatOfAFreshStart() {
    String text =
        """
        a :: I(box, {9, 4, 1}) split(x, {%s, ~1, 2}) {wing, middle, wing};
        wing :: repeat(y, {0.25}) repeat(x, {%s}) {brick};
        middle :: appearance(diffuse, {%s, 0.5, 0.5}) R(0, %s, 0) {wing};
        brick : split_index %% 3 < %s : {terminal};
        brick :: void();
        """;
    Random random = new Random(5);
    double[] values = {2, 0.25, 0.5, 0, 2};
    SceneIndexer kept = new SceneIndexer();
    try (Sandbox sandbox = new Sandbox()) {
      for (int edit = 0; edit < 15; edit++) {
        values[edit % 5] = edit % 5 == 4 ? 1 + random.nextInt(3) : 0.2 + 0.1 * random.nextInt(8);
        String rules = text.formatted(Arrays.stream(values).boxed().toArray());
        Model edited =
            sandbox
                .put("M.psm", Sandbox.model(Sandbox.main("rules {" + rules + "}")))
                .run()
                .model();
        assertThat(draw(usual(kept, edited)))
            .as(rules)
            .isEqualTo(draw(usual(new SceneIndexer(), Sandbox.ofRules(rules).model())));
      }
    }
  }
}
