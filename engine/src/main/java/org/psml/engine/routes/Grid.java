package org.psml.engine.routes;

import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * Square cells over the ground, numbered row by row along x.
 *
 * @param origin the corner of the first cell, on the ground
 * @param reach how many cells a walker covers on each side of the one it stands on
 */
record Grid(Vec3 origin, double cell, int across, int rows, int reach) {
  private static final int MOST_CELLS = 6_000_000;
  private static final int FINEST_REACH = 5;

  /**
   * The finest grid that is not too large, with room to walk round a model. A gap must have 2 reach
   * + 1 whole cells to be passed, and loses one cell on average to where its walls fall.
   */
  static Grid over(Bounds model, Walker walker) {
    for (int reach = FINEST_REACH; reach > 0; reach--) {
      double cell = walker.width() / (2 * reach + 1.5);
      // No round number of cells, so that the model's outer faces do not lie on the cells' edges.
      double margin = (3 * reach + 3.37) * cell;
      double across = Math.ceil((model.size().x() + 2 * margin) / cell);
      double rows = Math.ceil((model.size().z() + 2 * margin) / cell);
      if (across * rows <= MOST_CELLS) {
        Vec3 origin = new Vec3(model.minX() - margin, model.minY(), model.minZ() - margin);
        return new Grid(origin, cell, (int) across, (int) rows, reach);
      }
    }
    throw AnalysisException.tooLarge(
        "the model covers %s by %s, which is too much ground for a walker %s wide"
            .formatted(
                Wording.rounded(model.size().x(), 4),
                Wording.rounded(model.size().z(), 4),
                Wording.rounded(walker.width(), 4)));
  }

  /** The place along x of the cells at a coordinate, held within the grid. */
  int column(double x) {
    return (int) Math.max(0, Math.min(across - 1, (x - origin.x()) / cell));
  }

  int row(double z) {
    return (int) Math.max(0, Math.min(rows - 1, (z - origin.z()) / cell));
  }

  boolean covers(Vec3 point) {
    Vec3 offset = point.minus(origin).times(1 / cell);
    return offset.x() >= 0 && offset.x() < across && offset.z() >= 0 && offset.z() < rows;
  }

  /** The middle of a cell, at a height over the ground. */
  Vec3 middle(int index, double level) {
    int row = index / across;
    return origin.plus(new Vec3((index % across + 0.5) * cell, level, (row + 0.5) * cell));
  }
}
