package org.psml.ui.inspector.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import javafx.scene.Cursor;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart.Data;
import javafx.scene.chart.XYChart.Series;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.Line;
import org.psml.engine.tune.SliderRange;
import org.psml.ui.inspector.form.PlotAxis;

/** A line through some points, with a mark at one value. A click or an arrow key picks a value. */
final class SweepPlot extends LineChart<Number, Number> {
  private static final int MOST_TICKS = 8;

  private final Series<Number, Number> points = new Series<>();
  private final Line mark = new Line();
  private final NumberAxis across;
  private SliderRange range = new SliderRange(0, 1, 1);
  private double marked = Double.NaN;

  SweepPlot(DoubleConsumer onPick) {
    super(PlotAxis.create(), PlotAxis.create());
    across = (NumberAxis) getXAxis();
    across.setAutoRanging(false);
    setId("plot");
    setAccessibleText("Plot; the left and right keys change the value");
    setAnimated(false);
    setLegendVisible(false);
    setFocusTraversable(true);
    setMinSize(0, 60);
    setPrefHeight(60);
    setCursor(Cursor.CROSSHAIR);
    getData().add(points);
    mark.getStyleClass().add("plot-mark");
    getPlotChildren().add(mark);
    setOnMouseClicked(
        event -> {
          requestFocus();
          double pixel = across.sceneToLocal(event.getSceneX(), event.getSceneY()).getX();
          onPick.accept(range.snap(across.getValueForDisplay(pixel).doubleValue()));
        });
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
            onPick.accept(
                range.snap(
                    marked + (event.getCode() == KeyCode.LEFT ? -range.step() : range.step())));
            event.consume();
          }
        });
  }

  void show(SliderRange newRange, SortedMap<Double, Double> values) {
    range = newRange;
    across.setLowerBound(range.min());
    across.setUpperBound(range.max());
    across.setTickUnit(SliderRange.roundAbove((range.max() - range.min()) / MOST_TICKS));
    List<Data<Number, Number>> data = new ArrayList<>();
    values.forEach((x, y) -> data.add(new Data<>(x, y)));
    points.getData().setAll(data);
  }

  void mark(double value) {
    marked = value;
    requestChartLayout();
  }

  @Override
  protected void layoutPlotChildren() {
    super.layoutPlotChildren();
    mark.setVisible(range.contains(marked));
    mark.setStartX(mark.isVisible() ? across.getDisplayPosition(marked) : 0);
    mark.setEndX(mark.getStartX());
    mark.setEndY(getYAxis().getHeight());
  }
}
