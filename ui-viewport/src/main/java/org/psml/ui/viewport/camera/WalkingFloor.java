package org.psml.ui.viewport.camera;

import java.util.Objects;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.routes.WalkableSurface;
import org.psml.engine.routes.Walker;
import org.psml.ui.common.LatestTaskRunner;

/** Keeps the walkable surface of the shown model ready, for as long as a walk lasts. */
public final class WalkingFloor implements AutoCloseable {
  /** The eyes' share of a walker's height. */
  private static final double EYES = 1.6 / 1.9;

  private record Basis(Model model, Walker walker) {}

  /** How the walk goes, for the view's caption. */
  public final StringProperty state = new SimpleStringProperty("");

  private final LatestTaskRunner runner =
      new LatestTaskRunner("walk", reason -> state.set("walls do not stop you here: " + reason));
  private @Nullable Basis basis;
  private @Nullable WalkableSurface surface;

  /** Follows a model; null ends the walk. The old surface serves until the new one is ready. */
  public void follow(@Nullable Model model, Walker walker) {
    Basis next = model == null ? null : new Basis(model, walker);
    if (Objects.equals(next, basis)) {
      return;
    }
    basis = next;
    if (next == null) {
      runner.stop();
      surface = null;
      return;
    }
    state.set("finding the floors");
    runner.start(
        cancellation -> {
          WalkableSurface found =
              new WalkableSurface(next.model(), walker, cancellation, share -> {});
          return () -> {
            surface = found;
            state.set("");
          };
        });
  }

  /**
   * How the eyes really move for a wanted move. Off the floor, and up or down, they move freely.
   */
  Vec3 allowed(Vec3 eye, Vec3 move) {
    if (surface == null || Math.abs(move.y()) > 1e-6 * move.length()) {
      return move;
    }
    Vec3 feet = eye.minus(new Vec3(0, EYES * surface.walker().height(), 0));
    return surface.move(feet, move).map(end -> end.minus(feet)).orElse(move);
  }

  @Override
  public void close() {
    runner.close();
  }
}
