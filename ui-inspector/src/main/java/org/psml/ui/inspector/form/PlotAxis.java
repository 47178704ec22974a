package org.psml.ui.inspector.form;

import javafx.scene.chart.NumberAxis;
import org.psml.ui.inspector.NumberText;

/** The axes of the plots in panels. */
public final class PlotAxis {
  private PlotAxis() {}

  public static NumberAxis create() {
    NumberAxis axis = new NumberAxis();
    axis.setMinorTickVisible(false);
    axis.setForceZeroInRange(false);
    axis.setAnimated(false);
    axis.setTickLabelFormatter(
        new NumberAxis.DefaultFormatter(axis) {
          @Override
          public String toString(Number value) {
            // The axis leaves out labels that overlap, but lets them touch.
            return " " + NumberText.measure(value.doubleValue()) + " ";
          }
        });
    return axis;
  }
}
