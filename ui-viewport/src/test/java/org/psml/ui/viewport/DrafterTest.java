package org.psml.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.ShapePath;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;

class DrafterTest {
  private static final String WALL =
      """
      site :: I(box, {60, 30, 0.4}) T(0, 20, 0) I(box, {%s, 1, 1}) {wall, cap};
      wall :: repeat(y, {0.25}) {course};
      course :: repeat(x, {0.5}) {brick};
      brick :: appearance(%s, {Math.random(), Math.random(), 0.2}) {terminal};
      cap :: {terminal};
      """;
  private static final String HOUSE =
      """
      house :: I(box, {6, 2, 2}) split(x, {2, 2, 2}) {wing, room, wing};
      wing :: split(y, {1, 1}) {block};
      block :: {terminal};
      room :: void();
      """;

  private final Engine engine = new Engine();
  private final ViewOptions options = new ViewOptions();
  private Drafter drafter = new Drafter();

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void thousandsOfColoursShareOneMaterialAndAFewMeshes() {
    List<Batch> surfaces = surfaces(draw(WALL.formatted(1, "diffuse")));
    assertThat(surfaces.stream().mapToInt(Batch::triangles).sum()).isEqualTo(12 * 14_401);
    assertThat(surfaces).hasSizeLessThan(30);
    assertThat(surfaces.stream().map(batch -> batch.look).distinct()).hasSize(1);
  }

  @Test
  void thousandsOfOtherLooksAreRoundedToAFew() {
    assertThat(surfaces(draw(WALL.formatted(1, "emissive")))).hasSizeLessThan(30 * 16);
  }

  @Test
  void aLocalEditMakesOneNewMesh() {
    List<Batch> before = surfaces(draw(WALL.formatted(1, "diffuse")));
    List<Batch> after = surfaces(draw(WALL.formatted(2, "diffuse")));
    assertThat(after.stream().filter(batch -> !before.contains(batch)))
        .map(Batch::triangles)
        .containsExactly(12);
  }

  @Test
  void aModelOverBudgetIsDrawnCoarserAndNoSmaller() {
    drafter = new Drafter(30_000);
    Drawing drawing = draw(WALL.formatted(1, "diffuse"));
    assertThat(drawing.coarse()).isTrue();
    assertThat(drawing.chunks().stream().mapToInt(Chunk::triangles).sum()).isLessThan(12 * 14_401);
    assertThat(volume(drawing)).isCloseTo(721, within(0.01));
  }

  @Test
  void voidsAreHiddenSeeThroughOrAlone() {
    assertThat(volume(draw(HOUSE))).isCloseTo(16, within(1e-6));
    options.voids.set(ViewOptions.Voids.SEE_THROUGH);
    assertThat(surfaces(draw(HOUSE)))
        .map(batch -> batch.look.opacity() < 1)
        .containsExactly(false, true);
    options.voids.set(ViewOptions.Voids.ALONE);
    assertThat(volume(draw(HOUSE))).isCloseTo(8, within(1e-6));
    assertThat(draw(HOUSE).legend()).containsOnlyKeys("room");
  }

  @Test
  void aSectionIsClosedByItsFacesEvenRoundAHole() {
    String tube = "tube :: R(0.3, 0, 0.2) I(cylindricalring, {2, 1, 3}) {terminal};";
    double whole = volume(draw(tube));
    options.section.set(true);
    options.sectionShare.set(0.4);
    for (Vec3 axis : Toolbars.AXES) {
      options.sectionAxis.set(axis);
      options.sectionFlipped.set(false);
      double low = volume(draw(tube));
      options.sectionFlipped.set(true);
      assertThat(low).isBetween(0.2 * whole, 0.49 * whole);
      assertThat(low + volume(draw(tube))).isCloseTo(whole, within(1e-4));
    }
  }

  @Test
  void depthShowsTheShapesThatLaterRulesDivide() {
    options.byDepth.set(true);
    int levels = draw(HOUSE).levels();
    List<Integer> boxes = new ArrayList<>();
    for (int depth = 1; depth <= levels; depth++) {
      options.depth.set(depth);
      boxes.add(draw(HOUSE).chunks().get(0).triangles() / 12);
    }
    assertThat(boxes).containsExactly(2, 4);
  }

  @Test
  void aPickLeadsToTheSameTerminalWhateverIsHidden() {
    Ray fromTheLeft = new Ray(new Vec3(-9, 0.5, 0), new Vec3(1, 0, 0));
    assertThat(Picker.pick(draw(HOUSE), fromTheLeft).trail()).containsExactly(0, 0, 1);
    options.filter.set(Filter.NONE.hiding(new Target.At(List.of(0, 0), "wing")));
    Picker.Hit hit = Picker.pick(draw(HOUSE), fromTheLeft);
    assertThat(hit.trail()).containsExactly(0, 2, 1);
    assertThat(hit.snapped(1.2).y() % 1).isZero();
    assertThat(hit.point()).isEqualTo(new Vec3(1, 0.5, 0));
  }

  @Test
  void aQueryIsolatesWhatTheEngineSelects() {
    Model model = derive(HOUSE);
    Node kept = Pruning.only(model.root().node(), new Target.Query("house/w"));
    assertThat(new Model(kept, 8).statistics())
        .isEqualTo(model.select(new ShapePath("house/w")).statistics());
  }

  @Test
  void aSlopeInAHeightMapTiltsItsNormalsDownhill() {
    int[] normals = Images.normals(new int[] {0, 0x808080, 0xFFFFFF}, 3, 10);
    assertThat(normals[1] >> 16 & 255).isLessThan(110);
    assertThat(normals[1] >> 8 & 255).isEqualTo(128);
  }

  @Test
  void fittingShowsAllOfAModelOfAnySize() {
    for (double size : new double[] {0.001, 1, 5000}) {
      Vec3 half = new Vec3(size, size / 3, size / 2);
      Vantage vantage = Vantage.START.fitting(Bounds.centred(half.times(2)), 0.8);
      Vec3 corner = vantage.project(new Vec3(half.x(), half.y(), -half.z()));
      assertThat(corner.x()).isBetween(0.2, 0.4);
      assertThat(corner.y()).isBetween(0.0, 0.5);
    }
  }

  private Drawing draw(String rules) {
    return drafter.draw(options.order(derive(rules), null, Vec3.ZERO), new Cancellation());
  }

  private Model derive(String rules) {
    Path file = Path.of("A.psm").toAbsolutePath();
    String text =
        "public class A extends ShapeGrammar { public static void main(String[] args) { rules {"
            + rules
            + "} } }";
    Outcome outcome =
        engine.run(new Request(file, Map.of(file, text), Options.DEFAULT), new Cancellation());
    assertThat(outcome.diagnostics()).isEmpty();
    return outcome.model();
  }

  private static List<Batch> surfaces(Drawing drawing) {
    return drawing.chunks().stream()
        .flatMap(chunk -> chunk.batches().stream())
        .filter(batch -> batch.look != null)
        .toList();
  }

  /** The volume that the drawn triangles enclose. */
  private static double volume(Drawing drawing) {
    double sum = 0;
    for (Batch batch : surfaces(drawing)) {
      for (int i = 0; i < batch.faces.length; i += 9) {
        sum += point(batch, i).dot(point(batch, i + 3).cross(point(batch, i + 6))) / 6;
      }
    }
    return sum;
  }

  private static Vec3 point(Batch batch, int corner) {
    int at = 3 * batch.faces[corner];
    return new Vec3(batch.points[at], batch.points[at + 1], batch.points[at + 2]);
  }
}
