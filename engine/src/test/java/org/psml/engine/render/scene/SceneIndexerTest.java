package org.psml.engine.render.scene;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.psml.engine.base.Cancellation;
import org.psml.engine.project.Sandbox;
import org.psml.engine.render.view.VoidMode;

class SceneIndexerTest {
  private static final String RULES =
      """
      rules {
        a :: I(box, {101, 25, 1}) split(x, {100, 1}) {wall, post};
        wall :: repeat(y, {0.25}) {course};
        course :: repeat(x, {0.5}) {brick};
        brick :: T(0, 0, 0.1 * Math.random()) {terminal};
        post :: S(1, %s, 1) {terminal};
      }
      """;

  @Test
  void anEditIndexesOnlyWhatItChanged() {
    SceneIndexer indexer = new SceneIndexer();
    try (Sandbox sandbox = new Sandbox()) {
      assertThat(indexed(indexer, sandbox, 1)).isGreaterThanOrEqualTo(20_000);
      assertThat(indexed(indexer, sandbox, 0.5)).isLessThan(200);
    }
  }

  private static long indexed(SceneIndexer indexer, Sandbox sandbox, double height) {
    sandbox.put("M.psm", Sandbox.model(Sandbox.main(RULES.formatted(height))));
    indexer.index(sandbox.run().model(), VoidMode.HIDDEN, new Cancellation());
    return indexer.indexedCount();
  }
}
