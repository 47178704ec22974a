package org.psml.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.render.view.VoidMode;
import org.psml.ui.viewport.scene.Filter;
import org.psml.ui.viewport.scene.SceneBuilder;
import org.psml.ui.viewport.scene.SceneRequest;
import org.psml.ui.viewport.scene.ShownScene;

/** Derives rules, and builds what the view would show of them. */
public final class TestScenes {
  /** Two wings of two blocks each, with a room between them. */
  public static final String HOUSE =
      """
      house :: I(box, {6, 2, 2}) split(x, {2, 2, 2}) {wing, room, wing};
      wing :: split(y, {1, 1}) {block};
      block :: appearance(diffuse, {0.9, 0.1, 0}) {terminal};
      room :: void();
      """;

  private TestScenes() {}

  public static Model derive(String rules) {
    Path file = Path.of("A.psm").toAbsolutePath();
    String text =
        "public class A extends ShapeGrammar { public static void main(String[] args) { rules {"
            + rules
            + "} } }";
    try (Engine engine = new Engine()) {
      Outcome outcome =
          engine.run(new Request(file, Map.of(file, text), Options.DEFAULT), new Cancellation());
      assertThat(outcome.diagnostics()).isEmpty();
      return outcome.model();
    }
  }

  public static SceneRequest whole(String rules) {
    return new SceneRequest(derive(rules), Filter.NONE, null, VoidMode.HIDDEN);
  }

  public static ShownScene build(SceneRequest request) {
    return new SceneBuilder().build(request, new Cancellation());
  }
}
