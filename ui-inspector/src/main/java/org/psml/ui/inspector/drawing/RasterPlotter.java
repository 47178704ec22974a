package org.psml.ui.inspector.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.drawing.Plotter;

/**
 * Plots into pixels, on any thread: JavaFX would hold the window for a hundred thousand lines.
 * Texts are only collected, since they need the window's fonts.
 */
final class RasterPlotter implements Plotter {
  private static final double LEGIBLE_PIXELS = 11;

  /** A text with its place and size in pixels. */
  record Caption(String text, double x, double y, double size, boolean turned) {}

  final BufferedImage image;
  final List<Caption> captions = new ArrayList<>();

  private final Graphics2D pen;
  private final Rectangle2D seen;
  private final double zoom;
  private final Cancellation cancellation;

  /**
   * A picture whose top left corner is at a place on the paper, with so many pixels to a
   * millimetre.
   */
  RasterPlotter(
      int width, int height, double left, double top, double zoom, Cancellation cancellation) {
    this.zoom = zoom;
    this.cancellation = cancellation;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    seen = new Rectangle2D.Double(left - 1, top - 1, width / zoom + 2, height / zoom + 2);
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.scale(zoom, zoom);
    pen.translate(-left, -top);
  }

  @Override
  public void lines(List<double[]> lines, double width, int colour) {
    setPen(width, colour);
    for (double[] ends : lines) {
      cancellation.check();
      Line2D line = new Line2D.Double(ends[0], ends[1], ends[2], ends[3]);
      if (line.intersects(seen)) {
        pen.draw(line);
      }
    }
  }

  @Override
  public void shape(List<double[]> rings, int fill, double width, int outline) {
    cancellation.check();
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (double[] ring : rings) {
      path.moveTo(ring[0], ring[1]);
      for (int i = 2; i < ring.length; i += 2) {
        path.lineTo(ring[i], ring[i + 1]);
      }
      path.closePath();
    }
    pen.setColor(new Color(fill));
    pen.fill(path);
    setPen(width, outline);
    pen.draw(path);
  }

  /** A line much thinner than a pixel would fade away. */
  private void setPen(double width, int colour) {
    pen.setStroke(
        new BasicStroke(
            (float) Math.max(width, 0.25 / zoom), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    pen.setColor(new Color(colour));
  }

  @Override
  public double legibleSize() {
    return LEGIBLE_PIXELS / zoom;
  }

  @Override
  public void text(String text, double x, double y, double size, boolean turned) {
    if (size * zoom >= 4 && size * zoom < image.getHeight()) {
      captions.add(
          new Caption(
              text,
              (x - seen.getX() - 1) * zoom,
              (y - seen.getY() - 1) * zoom,
              size * zoom,
              turned));
    }
  }
}
