package org.psml.app.gallery;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Request;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.StillPicture;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.Sun;
import org.psml.engine.render.view.VoidMode;

/**
 * Draws the 19 primitives of their example, each with its name; each family starts with its axes.
 */
final class PrimitivesChart {
  private static final Path MODEL = Path.of("example-projects/primitives/Primitives.psm");
  private static final int CELL = 190;
  private static final int ROW = CELL + 26;
  private static final int COLUMNS = 6;
  private static final Camera VIEW = new Camera(Vec3.ZERO, 32, 22, 16.5, 12, false);
  private static final Color INK = new Color(0x1f2630);
  private static final List<Color> AXIS_INKS =
      List.of(new Color(0xc62828), new Color(0x1b7a34), new Color(0x1a56c4));

  /** The types that start a row, which has the axes before it if the family is new. */
  private static final Set<ShapeType> FIRSTS =
      EnumSet.of(
          ShapeType.BOX,
          ShapeType.TETRAHEDRON,
          ShapeType.CYLINDER,
          ShapeType.CONE,
          ShapeType.SPHERE);

  private final BufferedImage chart =
      new BufferedImage(COLUMNS * CELL, FIRSTS.size() * ROW + 8, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D pen = chart.createGraphics();

  private PrimitivesChart() {
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setStroke(new BasicStroke(2.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }

  static BufferedImage draw(Engine engine) {
    Model model = engine.run(Request.of(MODEL), new Cancellation()).model();
    PrimitivesChart sheet = new PrimitivesChart();
    Set<CoordinateSystem> explained = EnumSet.noneOf(CoordinateSystem.class);
    int row = -1;
    int column = 0;
    for (Element element : model.root().elements()) {
      Primitive shape = (Primitive) element.solid();
      BufferedImage picture = picture(model, element);
      if (row < 0) {
        sheet.pen.setColor(new Color(picture.getRGB(0, 0)));
        sheet.pen.fillRect(0, 0, sheet.chart.getWidth(), sheet.chart.getHeight());
      }
      if (FIRSTS.contains(shape.type())) {
        row++;
        column = 1;
      }
      if (explained.add(shape.system())) {
        sheet.axes(shape.system(), row);
      }
      sheet.pen.drawImage(picture, column * CELL, row * ROW, null);
      sheet.hiddenLines(shape, new Point2D.Double((column + 0.5) * CELL, row * ROW + CELL / 2.0));
      sheet.write(
          shape.type().word(),
          new Point2D.Double((column++ + 0.5) * CELL, row * ROW + CELL + 6),
          INK,
          Font.PLAIN);
    }
    return sheet.chart;
  }

  /**
   * One element alone, with the ground so far below that no shadow crosses the picture's border.
   */
  private static BufferedImage picture(Model model, Element element) {
    Model alone = model.select(new ShapePath("^" + element.label() + "$"));
    Scene scene = new SceneIndexer().index(alone, VoidMode.HIDDEN, new Cancellation());
    Camera camera =
        new Camera(
            element.pose().origin(),
            VIEW.yaw(),
            VIEW.pitch(),
            VIEW.distance(),
            VIEW.angle(),
            false);
    Bounds deep = Bounds.centred(new Vec3(100, 100, 100));
    RenderOptions options = new RenderOptions(false, true, false, false, Sun.DEFAULT, null, deep);
    return StillPicture.image(
        new RenderRequest(scene, camera, options, CELL, CELL, 1), new Cancellation(), share -> {});
  }

  /**
   * Dashes what a picture cannot show: the edges at the back of a flat shape, and a shell's hollow.
   */
  private void hiddenLines(Primitive shape, Point2D origin) {
    Graphics2D dashed = (Graphics2D) pen.create();
    dashed.setColor(new Color(0x601f2630, true));
    dashed.setStroke(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 4}, 0));
    Mesh mesh = shape.mesh(32);
    if (shape.system() == CoordinateSystem.CARTESIAN) {
      for (int i = 0; i < mesh.creases().length; i += 2) {
        dashed.draw(
            new Line2D.Double(
                project(mesh.point(mesh.creases()[i]), origin),
                project(mesh.point(mesh.creases()[i + 1]), origin)));
      }
    } else if (shape.type() == ShapeType.SPHERICAL_RING) {
      double hollow =
          IntStream.range(0, mesh.pointCount())
              .mapToDouble(i -> mesh.point(i).length())
              .min()
              .orElseThrow();
      dashed.draw(
          trace(
              t ->
                  VIEW.right()
                      .times(Math.cos(2 * Math.PI * t))
                      .plus(VIEW.up().times(Math.sin(2 * Math.PI * t)))
                      .times(hollow),
              origin));
    }
    dashed.dispose();
  }

  private void axes(CoordinateSystem system, int row) {
    Point2D origin = new Point2D.Double(CELL / 2.0, row * ROW + CELL / 2.0);
    write(system.word(), new Point2D.Double(origin.getX(), row * ROW + CELL + 6), INK, Font.BOLD);
    if (system != CoordinateSystem.CARTESIAN) {
      pen.setColor(Color.LIGHT_GRAY);
      pen.draw(trace(t -> round(1.1, 2 * Math.PI * t), origin));
      pen.draw(trace(t -> new Vec3(0, 2.2 * t - 1.1, 0), origin));
    }
    for (int i = 0; i < 3; i++) {
      Axis axis = system.axes().get(i);
      DoubleFunction<Vec3> curve =
          switch (axis) {
            case X -> t -> new Vec3(1.3 * t, 0, 0);
            case Y -> t -> new Vec3(0, 1.3 * t, 0);
            case Z -> t -> new Vec3(0, 0, 1.6 * t);
            case R -> t -> round(1.05 * t, 0);
            case THETA -> t -> round(1.1, 1.55 * t);
            case PHI ->
                t ->
                    VIEW.right()
                        .times(-1.1 * Math.sin(2.3 * t))
                        .plus(new Vec3(0, -1.1 * Math.cos(2.3 * t), 0));
          };
      arrow(curve, origin, axis.word(), AXIS_INKS.get(i));
    }
  }

  private static Vec3 round(double radius, double theta) {
    return new Vec3(radius * Math.cos(theta), 0, -radius * Math.sin(theta));
  }

  private void arrow(DoubleFunction<Vec3> curve, Point2D origin, String name, Color ink) {
    Point2D tip = project(curve.apply(1), origin);
    Point2D before = project(curve.apply(0.95), origin);
    double heading = Math.atan2(tip.getY() - before.getY(), tip.getX() - before.getX());
    Path2D line = trace(curve, origin);
    for (double barb : new double[] {2.7, -2.7}) {
      line.moveTo(tip.getX(), tip.getY());
      line.lineTo(
          tip.getX() + 10 * Math.cos(heading + barb), tip.getY() + 10 * Math.sin(heading + barb));
    }
    pen.setColor(ink);
    pen.draw(line);
    Point2D beside =
        name.length() == 1
            ? new Point2D.Double(
                tip.getX() + 11 * Math.cos(heading), tip.getY() + 11 * Math.sin(heading))
            : new Point2D.Double(tip.getX() + 8, tip.getY() - 16);
    write(name, beside, ink, Font.BOLD);
  }

  private static Path2D trace(DoubleFunction<Vec3> curve, Point2D origin) {
    Path2D line = new Path2D.Double();
    Point2D start = project(curve.apply(0), origin);
    line.moveTo(start.getX(), start.getY());
    for (int i = 1; i <= 64; i++) {
      Point2D next = project(curve.apply(i / 64.0), origin);
      line.lineTo(next.getX(), next.getY());
    }
    return line;
  }

  private static Point2D project(Vec3 point, Point2D origin) {
    Vec3 seen = VIEW.project(point);
    return new Point2D.Double(origin.getX() + CELL * seen.x(), origin.getY() - CELL * seen.y());
  }

  private void write(String text, Point2D centre, Color ink, int style) {
    pen.setFont(new Font(Font.SANS_SERIF, style, 16));
    pen.setColor(ink);
    pen.drawString(
        text,
        (float) centre.getX() - pen.getFontMetrics().stringWidth(text) / 2f,
        (float) centre.getY() + 5);
  }
}
