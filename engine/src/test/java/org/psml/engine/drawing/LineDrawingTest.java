package org.psml.engine.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.project.Result;
import org.psml.engine.project.Sandbox;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.SectionPlane;
import org.psml.engine.render.view.VoidMode;

class LineDrawingTest {
  private static LineDrawing draw(Model model, NamedView view, SectionPlane section) {
    return LineDrawing.of(
        model, new DrawingView(view, section, 100), new Cancellation(), share -> {});
  }

  private static double length(LineDrawing drawing) {
    return drawing.lines().stream()
        .mapToDouble(line -> Math.hypot(line.x2() - line.x1(), line.y2() - line.y1()))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0, 0, 0", "5247000, 300, -2683000"})
  void aGridOfBricksHasEachJointOnceAndHidesWhatIsBehindIt(String place) {
    Model wall =
        Sandbox.ofRules(
                "a :: T("
                    + place
                    + ") I(box, {8, 3, 2}) split(z, {~1, ~1}) {back, front}; back :: repeat(x, {0.7}) {terminal}; front :: repeat(x, {1}) repeat(y, {1}) {terminal};")
            .model();
    LineDrawing drawing = draw(wall, NamedView.FRONT, null);
    assertThat(drawing.lines()).hasSize(9 + 4);
    assertThat(length(drawing)).isCloseTo(9 * 3 + 4 * 8, within(1e-5));
  }

  @Test
  void aPlanHasTheCutFacesWithTheirHolesAndTheRooms() {
    Model hut =
        Sandbox.ofRules(
                "a :: {ring, room, mat}; ring :: I(prism, {3}, {{0, 0, 6, 0, 6, 4, 0, 4}, {1, 1, 5, 1, 5, 3, 1, 3}}) {terminal}; room :: T(3, 0, 2) I(box, {4, 3, 2}) void(); mat :: T(1, -2, 2) I(box, {2, 0.1, 1}) {terminal};")
            .model();
    LineDrawing plan = draw(hut, NamedView.TOP, new SectionPlane(new Vec3(0, 1, 0), 1.2));
    assertThat(plan.cuts())
        .singleElement()
        .satisfies(cut -> assertThat(cut.rings()).hasSize(2).allMatch(ring -> ring.size() == 4));
    assertThat(MeshSection.region(plan.cuts().get(0).rings()).getArea())
        .isCloseTo(16, within(1e-9));
    assertThat(plan.rooms())
        .singleElement()
        .satisfies(
            room ->
                assertThat(
                        room.at().minus(new Vec3(3, -2, 0)).length()
                            + Math.abs(room.floorArea() - 8))
                    .isLessThan(1e-9));
    assertThat(length(plan))
        .as("the mat, where it comes out from under the wall")
        .isCloseTo(3, within(1e-5));
  }

  @Test
  void aRoundSolidHasItsContourAndNoFacets() {
    assertThat(
            length(
                draw(
                    Sandbox.ofRules("a :: I(cylinder, {1, 3}) {terminal};").model(),
                    NamedView.FRONT,
                    null)))
        .isCloseTo(10, within(1e-5));
    assertThat(
            length(
                draw(
                    Sandbox.ofRules("a :: I(sphere, {1}) {terminal};").model(),
                    NamedView.RIGHT,
                    null)))
        .isCloseTo(2 * Math.PI, within(0.01));
  }

  /** The ray tracer shares no code with the drawing. */
  @Test
  void aPointOfAnEdgeIsDrawnJustIfARayReachesIt() {
    Random random = new Random(8);
    int hidden = 0;
    int seen = 0;
    for (int round = 0; round < 12; round++) {
      StringBuilder boxes = new StringBuilder("a :: ");
      for (int i = 0; i < 12; i++) {
        boxes.append(
            "T(%s, %s, %s) R(%s, %s, %s) I(box, {%s, 1, 2}) "
                .formatted(random.doubles(7, 0.1, 4).boxed().toArray()));
      }
      Result result = Sandbox.ofRules(boxes + "{terminal};");
      NamedView view = List.of(NamedView.values()).get(round % 6);
      SectionPlane section =
          round < 6 ? null : new SectionPlane(new Vec3(0, 0, 1), 2).facing(view.camera());
      LineDrawing drawing = draw(result.model(), view, section);
      Scene scene = new SceneIndexer().index(result.model(), VoidMode.HIDDEN, new Cancellation());
      Vec3 forward = view.camera().forward();
      for (Element element : result.elements()) {
        Mesh mesh = element.solid().mesh(8);
        for (int at = 0; at < mesh.creases().length; at += 2) {
          Vec3 from = mesh.point(mesh.creases()[at]);
          Vec3 local =
              from.plus(mesh.point(mesh.creases()[at + 1]).minus(from).times(random.nextDouble()));
          Vec3 point = element.pose().apply(local);
          if (section == null || section.height(point) < 0) {
            ElementPicker.Pick pick =
                ElementPicker.pick(
                    scene,
                    RenderOptions.DEFAULT.withSection(section),
                    point.minus(forward.times(50)),
                    forward);
            boolean reached = pick == null || pick.distance() > 50 - 1e-6;
            assertThat(isOnALine(drawing, drawing.view().rotation().apply(point)))
                .as("round %d, %s", round, point)
                .isEqualTo(reached);
            seen += reached ? 1 : 0;
            hidden += reached ? 0 : 1;
          }
        }
      }
    }
    assertThat(Math.min(seen, hidden)).isGreaterThan(300);
  }

  private static boolean isOnALine(LineDrawing drawing, Vec3 point) {
    return drawing.lines().stream()
        .anyMatch(
            line ->
                Line2D.ptSegDist(line.x1(), line.y1(), line.x2(), line.y2(), point.x(), point.y())
                    < 1e-6);
  }
}
