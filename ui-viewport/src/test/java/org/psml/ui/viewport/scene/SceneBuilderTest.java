package org.psml.ui.viewport.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psml.ui.viewport.TestScenes.HOUSE;
import static org.psml.ui.viewport.TestScenes.build;
import static org.psml.ui.viewport.TestScenes.derive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Request;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;

class SceneBuilderTest {
  private final Model house = derive(HOUSE);

  @Test
  void depthShowsTheShapesThatLaterRulesDivide() {
    int levels = shown(Filter.NONE, Integer.MAX_VALUE).levels();
    assertThat(IntStream.rangeClosed(1, levels))
        .map(depth -> shown(Filter.NONE, depth).scene().model().root().node().terminalCount())
        .containsExactly(3, 5);
  }

  @Test
  void aPickLeadsToTheSameTerminalWhateverIsHidden() {
    assertThat(pickFromTheLeft(Filter.NONE).trail()).containsExactly(0, 0, 1, 0);
    ElementPicker.Pick hit =
        pickFromTheLeft(Filter.NONE.hiding(new Target.At(List.of(0, 0), "wing")));
    assertThat(hit.trail()).containsExactly(0, 2, 1, 0);
    assertThat(hit.point().minus(new Vec3(1, 0.5, 0)).length()).isLessThan(1e-9);
  }

  @Test
  void aQueryIsolatesWhatTheEngineSelects() {
    Filter wings = Filter.NONE.isolating(new Target.Query("house/w"));
    assertThat(shown(wings, null).scene().model().statistics())
        .isEqualTo(house.select(new ShapePath("house/w")).statistics());
  }

  @Test
  void aTargetNamesItsElementsInTheOrderOfDerivation() {
    TargetElements wings = TargetElements.find(house, new Target.Named("wing"));
    assertThat(wings.numbers().stream()).containsExactly(0, 1, 3, 4);
    assertThat(wings.scopes()).hasSize(2);
    TargetElements right = TargetElements.find(house, new Target.At(List.of(0, 2), "wing"));
    assertThat(right.bounds(house)).isEqualTo(new Bounds(1, -1, -1, 3, 1, 1));
  }

  @Test
  void anOpenMeshShowsTheRimOfItsGap(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("cup.obj"),
        "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\n");
    Path file = folder.resolve("A.psm");
    Files.writeString(
        file,
        """
        public class A extends ShapeGrammar {
          public static void main(String[] args) {
            rules { site :: {loadModel("cup.obj")}; }
          }
        }
        """);
    try (Engine engine = new Engine()) {
      Model cup =
          engine.run(new Request(file, Map.of(), Options.DEFAULT), new Cancellation()).model();
      assertThat(build(new SceneRequest(cup, Filter.NONE, null, VoidMode.HIDDEN)).rims())
          .map(edge -> (float) edge.to().minus(edge.from()).length())
          .hasSize(3)
          .containsOnly((float) Math.sqrt(2));
    }
    assertThat(shown(Filter.NONE, null).rims()).isEmpty();
  }

  private ElementPicker.Pick pickFromTheLeft(Filter filter) {
    return ElementPicker.pick(
        shown(filter, null).scene(),
        RenderOptions.DEFAULT,
        new Vec3(-9, 0.5, 0),
        new Vec3(1, 0, 0));
  }

  private ShownScene shown(Filter filter, Integer depth) {
    return build(new SceneRequest(house, filter, depth, VoidMode.HIDDEN));
  }
}
