package org.psml.app.benchmark;

import java.io.IOException;
import java.util.Locale;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.SectionPlane;

/** Times drawings, written as SVG, beside OBJ exports of the same models. */
public final class DrawingBenchmark {
  private static final String OFFICE = "office-building/OfficeBuilding.psm";

  private DrawingBenchmark() {}

  public static void main(String[] args) throws IOException {
    DrawingView plan = new DrawingView(NamedView.TOP, new SectionPlane(new Vec3(0, 1, 0), 19), 100);
    DrawingView front = new DrawingView(NamedView.FRONT, null, 100);
    compare("plan of the office's top floor", Timing.example(OFFICE), plan);
    compare(
        "elevation of the cathedral",
        Timing.example("cathedral/Cathedral.psm"),
        new DrawingView(NamedView.RIGHT, null, 100));
    Model few = Timing.example(OFFICE);
    Model many =
        Timing.example(
            OFFICE, "brick.length", "0.105", "brick.height", "0.037", "brick.joint", "0.005");
    System.out.printf(
        Locale.ROOT,
        "%.1f times the elements take %.1f times as long%n",
        (double) many.root().node().terminalCount() / few.root().node().terminalCount(),
        draw(many, front) / draw(few, front));
  }

  private static void compare(String name, Model model, DrawingView view) throws IOException {
    double drawing = draw(model, view);
    double obj = Timing.export(model, ExportSettings.DEFAULT, "m.obj");
    System.out.printf(
        Locale.ROOT, "%s: %.0f ms; OBJ %.0f ms; ratio %.2f%n", name, drawing, obj, drawing / obj);
  }

  private static double draw(Model model, DrawingView view) throws IOException {
    return Timing.export(model, new ExportSettings("m", LengthUnit.M, false, view), "m.svg");
  }
}
