package org.psml.engine.csg.overlay;

import org.jspecify.annotations.Nullable;

/**
 * What became of the regions at the corners of the last faces. All of an operand's regions round a
 * point that no other operand touches share one fate, so along a seam few need a ray of their own.
 */
final class CornerVerdicts {
  private static final int SLOTS = 1024;

  /** A point goes into the slot of its lowest bits, in place of what was there. */
  private final int[] points;

  private final int[] operands;
  private final @Nullable RegionAction[] actions;

  CornerVerdicts(int pointCount) {
    int slots = Math.min(SLOTS, 2 * Integer.highestOneBit(pointCount | 1));
    points = new int[slots];
    operands = new int[slots];
    actions = new RegionAction[slots];
  }

  @Nullable RegionAction find(OverlayOperand operand, int point) {
    int slot = point & (points.length - 1);
    return points[slot] == point && operands[slot] == operand.number ? actions[slot] : null;
  }

  void put(OverlayOperand operand, int point, RegionAction action) {
    int slot = point & (points.length - 1);
    points[slot] = point;
    operands[slot] = operand.number;
    actions[slot] = action;
  }
}
