package org.psml.engine.physics;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assembly.Overlap;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.exchange.csv.CsvWriter;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.model.Motion;
import org.psml.engine.model.Statistics;
import org.psml.engine.model.TreeWalk;

/** What a simulation recorded. As a {@link Motion} it is seen from the moving ground. */
public final class QuakeRecording implements Motion {

  /** An element: its pose at the start, and the free body that carries it, or -1 if none does. */
  record BodyAttachment(Pose start, int body) {}

  private final Model model;
  private final Quake quake;
  private final Vec3 origin;
  private final List<BodyAttachment> attachments;
  private final List<float[]> frames;
  private final List<Overlap> overlaps;

  /** A record whose frames are spread evenly over the quake, and measured from {@code site}. */
  QuakeRecording(
      Model model,
      Quake quake,
      Vec3 origin,
      List<BodyAttachment> attachments,
      List<float[]> frames,
      List<Overlap> overlaps) {
    this.model = model;
    this.quake = quake;
    this.origin = origin;
    this.attachments = attachments;
    this.frames = frames;
    this.overlaps = overlaps;
  }

  /** The model before the quake. */
  public Model model() {
    return model;
  }

  /** The pairs that were joined into one body, since they overlapped. */
  public List<Overlap> overlaps() {
    return overlaps;
  }

  @Override
  public int frameCount() {
    return frames.size();
  }

  @Override
  public double time(int frame) {
    return quake.seconds() * frame / (frames.size() - 1);
  }

  @Override
  public Pose pose(int element, int frame) {
    BodyAttachment attachment = attachments.get(element);
    if (attachment.body() < 0 || frame == 0) {
      return attachment.start();
    }
    Pose toSite = Pose.of(Rotation.NONE, origin);
    Pose before = toSite.times(BulletWorld.pose(frames.get(0), attachment.body()));
    return toSite
        .times(BulletWorld.pose(frames.get(frame), attachment.body()))
        .times(before.inverse())
        .times(attachment.start());
  }

  /** How an element's centre has moved on the ground. */
  public Vec3 displacement(int element, int frame) {
    return pose(element, frame).origin().minus(attachments.get(element).start().origin());
  }

  /** The greatest distance from its start at which an element ends. */
  public double farthest() {
    return distances().max().orElse(0);
  }

  /** The result in a sentence. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "At a peak of %.2f g, %,d of %s moved more than 2 cm, and none more than %.3f m.",
        quake.peakAcceleration() / Quake.GRAVITY,
        distances().filter(distance -> distance > 0.02).count(),
        Wording.count(model.statistics().total(Statistics.Kind.SOLID).count(), "solid"),
        farthest());
  }

  private DoubleStream distances() {
    return IntStream.range(0, attachments.size())
        .mapToDouble(element -> displacement(element, frameCount() - 1).length());
  }

  /** The same motion as an onlooker sees it, with the ground's own added. */
  public Motion withShaking() {
    return new Motion() {
      @Override
      public int frameCount() {
        return QuakeRecording.this.frameCount();
      }

      @Override
      public double time(int frame) {
        return QuakeRecording.this.time(frame);
      }

      @Override
      public Pose pose(int element, int frame) {
        return Pose.of(Rotation.NONE, quake.groundAt(time(frame)))
            .times(QuakeRecording.this.pose(element, frame));
      }
    };
  }

  /**
   * Writes the whole motion to each glTF target and the final state to every other, and perhaps a
   * report. If one file fails, none is changed.
   *
   * @param sources the files that the model reads, which it must not replace
   */
  public List<Path> export(
      Map<Path, ExportFormat> targets,
      @Nullable Path report,
      Set<Path> sources,
      Cancellation cancellation)
      throws IOException {
    Model last = model.at(this, frameCount() - 1);
    try (StagedFiles files = new StagedFiles(sources)) {
      for (Map.Entry<Path, ExportFormat> target : targets.entrySet()) {
        boolean animated = target.getValue() == ExportFormat.GLB;
        new Export(animated ? model : last, false, cancellation)
            .stage(Map.ofEntries(target), animated ? withShaking() : null, files);
      }
      if (report != null) {
        files.add(report, out -> writeReport(new CsvWriter(out)));
      }
      return files.commit();
    }
  }

  private void writeReport(CsvWriter csv) throws IOException {
    csv.row(
        List.of(
            "path", "label", "displacement", "dx", "dy", "dz", "turn", "mass", "tx", "ty", "tz"));
    int[] next = {0};
    TreeWalk.withPaths(
        model,
        (element, path) -> {
          int number = next[0]++;
          if (!element.isVoid()) {
            Pose end = pose(number, frameCount() - 1);
            Vec3 moved = displacement(number, frameCount() - 1);
            Rotation turn = end.rotation().times(element.pose().rotation().inverse());
            double angle =
                StrictMath.acos(
                    Math.max(-1, Math.min(1, (turn.xx() + turn.yy() + turn.zz() - 1) / 2)));
            List<Object> cells = new ArrayList<>(List.of(path, element.label()));
            for (double value :
                new double[] {
                  moved.length(),
                  moved.x(),
                  moved.y(),
                  moved.z(),
                  angle,
                  quake.density() * element.solid().volume(),
                  end.x(),
                  end.y(),
                  end.z()
                }) {
              cells.add(Math.rint(value * 1e6) / 1e6);
            }
            csv.row(cells);
          }
        });
    csv.finish();
  }
}
