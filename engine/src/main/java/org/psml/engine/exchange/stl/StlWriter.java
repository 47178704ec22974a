package org.psml.engine.exchange.stl;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;

/** Streams a model as binary STL. */
public final class StlWriter {
  private static final int HEADER_BYTES = 80;
  private static final int TRIANGLE_BYTES = 50;
  private static final long MOST_TRIANGLES = 0xFFFFFFFFL;

  private StlWriter() {}

  public static void write(ExportJob job, OutputStream out) throws IOException {
    long triangles = 0;
    double coarsest = 0;
    for (Element element : job.model().root().elements()) {
      if (job.includes(element.isVoid())) {
        triangles += job.mesh(element.solid()).triangleCount();
        coarsest = Math.max(coarsest, harmfulRounding(element));
      }
    }
    if (coarsest > 0) {
      job.warn(
          "STL has 32-bit numbers, which this far from the origin lie "
              + Wording.number(coarsest)
              + " apart, so small solids lose their shape. Export OBJ or glTF, or move the model to the origin");
    }
    if (triangles > MOST_TRIANGLES) {
      throw new IOException("the model has more triangles than STL can hold");
    }
    ByteBuffer header =
        ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(
            ("PSML Studio; " + job.settings().upAxis() + " is up")
                .getBytes(StandardCharsets.US_ASCII))
        .putInt(HEADER_BYTES, (int) triangles);
    out.write(header.array());
    for (Element element : job.model().root().elements()) {
      if (job.includes(element.isVoid())) {
        out.write(triangles(job.mesh(element.solid()), job.settings().inFile(element.pose())));
      }
      job.advance();
    }
  }

  /** The step between floats at an element, if it is over a thousandth of its size; or else 0. */
  private static double harmfulRounding(Element element) {
    double step = Math.ulp((float) element.pose().origin().length());
    return step > 1e-3 * element.solid().size().length() ? step : 0;
  }

  private static byte[] triangles(Mesh mesh, Pose pose) {
    ByteBuffer bytes =
        ByteBuffer.allocate(TRIANGLE_BYTES * mesh.triangleCount()).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < mesh.corners().length; at += 9) {
      Vec3 a = pose.apply(mesh.point(mesh.corners()[at]));
      Vec3 b = pose.apply(mesh.point(mesh.corners()[at + 3]));
      Vec3 c = pose.apply(mesh.point(mesh.corners()[at + 6]));
      for (Vec3 vector : List.of(b.minus(a).cross(c.minus(a)).unit(), a, b, c)) {
        bytes
            .putFloat((float) vector.x())
            .putFloat((float) vector.y())
            .putFloat((float) vector.z());
      }
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }
}
