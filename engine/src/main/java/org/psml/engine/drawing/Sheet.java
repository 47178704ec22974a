package org.psml.engine.drawing;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.model.Colour;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.render.view.NamedView;

/** A drawing on paper at a scale, with the rooms' names, its overall dimensions and a scale bar. */
public final class Sheet {
  /** The margins, in millimetres. The lower one holds a dimension, the title and the bar. */
  private static final double SIDE = 25;

  private static final double TOP = 15;
  private static final double BOTTOM = 48;
  private static final double LEAST_WIDTH = 148;
  private static final double A3_WIDTH = 420;
  private static final double A3_HEIGHT = 297;

  private static final double HAIR = 0.05;
  private static final double THIN = 0.18;
  private static final double HEAVY = 0.35;
  private static final double TEXT = 3;
  private static final double LARGEST_TEXT = 10;
  private static final int BLACK = 0x000000;
  private static final int GREY = 0x707070;
  private static final int WHITE = 0xFFFFFF;

  /** Elements narrower than this on paper, as bricks are, get hairlines. */
  private static final double SMALL = 2.5;

  /** In metres: what is cut and thinner than this is joinery or glass. */
  private static final double FINE = 0.07;

  private final LineDrawing drawing;
  private final LengthUnit unit;
  private final String title;
  private final double scale;

  /** The millimetres of paper to a unit of the model. */
  private final double factor;

  public Sheet(LineDrawing drawing, LengthUnit unit, String title) {
    this.drawing = drawing;
    this.unit = unit;
    this.title = title;
    Vec3 size = drawing.bounds().size().times(1000 * unit.metres);
    double least =
        Math.max(size.x() / (A3_WIDTH - 2 * SIDE), size.y() / (A3_HEIGHT - TOP - BOTTOM));
    scale = drawing.view().scale() > 0 ? drawing.view().scale() : least > 0 ? usualFrom(least) : 1;
    factor = 1000 * unit.metres / scale;
  }

  /**
   * The least of 1, 2, 5, 10, 20 and so on, or of their fractions, that is no less than a number.
   */
  private static double usualFrom(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(step -> step * decade)
        .filter(usual -> usual >= least * (1 - 1e-9))
        .findFirst()
        .orElse(10 * decade);
  }

  public double width() {
    return Math.max(LEAST_WIDTH, drawing.bounds().size().x() * factor + 2 * SIDE);
  }

  public double height() {
    return drawing.bounds().size().y() * factor + TOP + BOTTOM;
  }

  /** Such as 1:100, or 5:1. */
  public String scaleText() {
    return scale >= 1 ? "1:" + Wording.number(scale) : Wording.number(1 / scale) + ":1";
  }

  private double x(double x) {
    return width() / 2 + (x - drawing.bounds().centre().x()) * factor;
  }

  private double y(double y) {
    return TOP + (drawing.bounds().maxY() - y) * factor;
  }

  public void plot(Plotter plotter) throws IOException {
    for (boolean small : new boolean[] {true, false}) {
      List<double[]> lines =
          drawing.lines().stream()
              .filter(line -> line.breadth() * factor < SMALL == small)
              .map(line -> new double[] {x(line.x1()), y(line.y1()), x(line.x2()), y(line.y2())})
              .toList();
      plotter.lines(lines, small ? HAIR : THIN, small ? GREY : BLACK);
    }
    // The fills cover the inner half of the heavy lines, and all of those between two cut faces.
    for (LineDrawing.Cut cut : drawing.cuts()) {
      plotter.shape(onPaper(cut), BLACK, isFine(cut) ? THIN : 2 * HEAVY, BLACK);
    }
    for (LineDrawing.Cut cut : drawing.cuts()) {
      plotter.shape(onPaper(cut), fillOf(cut.colour()), HAIR, BLACK);
    }
    for (LineDrawing.Room room : drawing.rooms()) {
      double size =
          Math.min(
              textSize(plotter),
              1.5 * room.bounds().size().x() * factor / Math.max(8, room.label().length()));
      if (size >= TEXT / 3) {
        plotter.text(room.label(), x(room.at().x()), y(room.at().y()) - 0.1 * size, size, false);
        plotter.text(
            figure(room.floorArea(), 1) + " " + unit.word() + "²",
            x(room.at().x()),
            y(room.at().y()) + size,
            0.8 * size,
            false);
      }
    }
    if (drawing.view().view() != NamedView.CORNER) {
      plotDimensions(plotter);
    }
    plotCaption(plotter);
  }

  private static double textSize(Plotter plotter) {
    return Math.max(TEXT, Math.min(LARGEST_TEXT, plotter.legibleSize()));
  }

  /** A pane or a glazing bar would be lost under a heavy line. */
  private boolean isFine(LineDrawing.Cut cut) {
    Vec3 size =
        cut.rings().stream()
            .flatMap(List::stream)
            .map(Bounds::at)
            .reduce(Bounds.EMPTY, Bounds::union)
            .size();
    double breadth = Math.min(size.x(), size.y());
    return breadth * factor < 3 * HEAVY && breadth * unit.metres < FINE;
  }

  private List<double[]> onPaper(LineDrawing.Cut cut) {
    return cut.rings().stream()
        .map(
            ring ->
                ring.stream()
                    .flatMapToDouble(point -> DoubleStream.of(x(point.x()), y(point.y())))
                    .toArray())
        .toList();
  }

  /** A grey with a trace of the material's colour. */
  private static int fillOf(Colour colour) {
    return PackedColour.pack(
        new Vec3(colour.red(), colour.green(), colour.blue())
            .times(110)
            .plus(new Vec3(60, 60, 60)));
  }

  /** To so many places, or to more if that leaves fewer than two digits. */
  public static String figure(double value, int places) {
    BigDecimal exact = new BigDecimal(value);
    return exact
        .setScale(Math.max(places, exact.round(new MathContext(2)).scale()), RoundingMode.HALF_UP)
        .toPlainString();
  }

  private void plotDimensions(Plotter plotter) throws IOException {
    Bounds box = drawing.bounds();
    double left = x(box.minX());
    double right = x(box.maxX());
    double bottom = y(box.minY());
    List<double[]> lines =
        new ArrayList<>(
            List.of(
                new double[] {left - 2, bottom + 12, right + 2, bottom + 12},
                new double[] {left - 12, TOP - 2, left - 12, bottom + 2}));
    for (double at : new double[] {left, right}) {
      Collections.addAll(
          lines,
          new double[] {at, bottom + 4, at, bottom + 14},
          new double[] {at - 1, bottom + 13, at + 1, bottom + 11});
    }
    for (double at : new double[] {TOP, bottom}) {
      Collections.addAll(
          lines,
          new double[] {left - 4, at, left - 14, at},
          new double[] {left - 13, at + 1, left - 11, at - 1});
    }
    plotter.lines(lines, THIN, BLACK);
    int places = unit == LengthUnit.MM ? 0 : 2;
    plotter.text(
        figure(box.size().x(), places) + " " + unit.word(),
        (left + right) / 2,
        bottom + 10.8,
        textSize(plotter),
        false);
    plotter.text(
        figure(box.size().y(), places) + " " + unit.word(),
        left - 13.2,
        (TOP + bottom) / 2,
        textSize(plotter),
        true);
  }

  private void plotCaption(Plotter plotter) throws IOException {
    plotter.text(
        title + " · " + drawing.view().title() + " · " + scaleText(),
        width() / 2,
        height() - 23,
        Math.max(1.4 * TEXT, textSize(plotter)),
        false);
    double step = usualFrom(7 / factor);
    double left = width() / 2 - 2.5 * step * factor;
    double top = height() - 18;
    for (int i = 0; i <= 5; i++) {
      double from = left + i * step * factor;
      double to = from + step * factor;
      if (i < 5) {
        plotter.shape(
            List.of(new double[] {from, top, to, top, to, top + 1.5, from, top + 1.5}),
            i % 2 == 0 ? BLACK : WHITE,
            THIN,
            BLACK);
      }
      plotter.text(
          Wording.number(i * step) + (i == 5 ? " " + unit.word() : ""),
          from,
          top + 5,
          0.8 * TEXT,
          false);
    }
  }
}
