package org.psml.engine.exchange.output;

import org.psml.engine.drawing.DrawingView;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.quantity.LengthUnit;

/**
 * What exports need to know besides the model.
 *
 * @param title the model's name, for drawings and IFC
 * @param zUp whether OBJ and STL have z upward, and not y
 */
public record ExportSettings(String title, LengthUnit unit, boolean zUp, DrawingView drawing) {
  public static final ExportSettings DEFAULT =
      new ExportSettings("Model", LengthUnit.M, false, DrawingView.DEFAULT);

  private static final Pose Y_TO_Z = Pose.of(new Rotation(1, 0, 0, 0, 0, -1, 0, 1, 0), Vec3.ZERO);

  /** An element's pose in the axes of an OBJ or STL file. */
  public Pose inFile(Pose pose) {
    return zUp ? Y_TO_Z.times(pose) : pose;
  }

  public String upAxis() {
    return zUp ? "z" : "y";
  }
}
