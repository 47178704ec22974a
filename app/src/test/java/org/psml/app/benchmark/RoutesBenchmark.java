package org.psml.app.benchmark;

import java.io.IOException;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.model.Model;
import org.psml.engine.routes.Routes;
import org.psml.engine.routes.Walker;

/** The walks to all rooms of some examples, beside the export of each as OBJ. */
final class RoutesBenchmark {
  private RoutesBenchmark() {}

  public static void main(String[] args) throws IOException {
    System.out.println("rooms  routes ms  OBJ ms  ratio");
    for (String file :
        List.of(
            "office-building/OfficeBuilding.psm",
            "castle-gate/CastleGate.psm",
            "house/House.psm")) {
      Model model = Timing.example(file);
      Routes[] routes = new Routes[1];
      double ours =
          Timing.millis(
              () ->
                  routes[0] =
                      new Routes(
                          model, Walker.THROUGH_DOORS, null, new Cancellation(), share -> {}));
      double export = Timing.export(model, ExportSettings.DEFAULT, "model.obj");
      System.out.printf(
          "%5d %10.0f %7.0f %6.2f  %s%n",
          routes[0].rooms().size(), ours, export, ours / export, file);
    }
  }
}
