package org.psml.engine.statics;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.psml.engine.assembly.Member;
import org.psml.engine.exchange.csv.CsvWriter;
import org.psml.engine.geometry.math.Vec3;

/** The report of a statics result: a row for each joint, and one for each block that floats. */
public final class JointTable {
  private JointTable() {}

  public static void write(StaticsResult result, OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row(List.of("path", "on", "state", "x", "y", "z", "area", "force", "pressure", "tension"));
    for (Joint joint : result.joints()) {
      Member under = joint.contact().one();
      Vec3 at = result.site().plus(joint.centre());
      boolean moves = result.moves(joint.to()) || (joint.from() >= 0 && result.moves(joint.from()));
      csv.row(
          List.of(
              joint.contact().other().path(),
              under == null ? "(ground)" : under.path(),
              joint.tension() > 0 ? "tension" : moves ? "moves" : "holds",
              place(at.x()),
              place(at.y()),
              place(at.z()),
              figure(joint.contact().area()),
              figure(joint.force().length()),
              figure(joint.pressure(result.options().unit())),
              figure(joint.tension())));
    }
    for (Block block : result.floating()) {
      Vec3 at = result.site().plus(block.centroid());
      csv.row(
          List.of(
              block.members().get(0).path(),
              "",
              "floats",
              place(at.x()),
              place(at.y()),
              place(at.z()),
              "",
              "",
              "",
              ""));
    }
    csv.finish();
  }

  private static double place(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }

  /** The solver gives no more digits than these. */
  private static double figure(double value) {
    return CsvWriter.rounded(value, 5);
  }
}
