package org.psml.ui.inspector.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.XYChart.Data;
import javafx.scene.chart.XYChart.Series;
import org.psml.engine.search.SearchProgress;
import org.psml.ui.inspector.form.PlotAxis;

/** The best value so far, over the number of variants. */
final class ProgressPlot extends LineChart<Number, Number> {
  private final Series<Number, Number> steps = new Series<>();

  ProgressPlot(String id) {
    super(PlotAxis.create(), PlotAxis.create());
    setId(id);
    setAccessibleText("The best value so far, over the number of variants");
    setAnimated(false);
    setLegendVisible(false);
    setCreateSymbols(false);
    setAxisSortingPolicy(SortingPolicy.NONE);
    setMinSize(0, 60);
    setPrefHeight(60);
    getData().add(steps);
  }

  void show(SearchProgress progress) {
    List<Data<Number, Number>> data = new ArrayList<>();
    Integer next = null;
    for (Map.Entry<Integer, Double> step :
        new TreeMap<>(progress.history()).descendingMap().entrySet()) {
      double value = step.getValue();
      data.add(new Data<>(next == null ? progress.variants() : next, value));
      data.add(new Data<>(step.getKey(), value));
      next = step.getKey();
    }
    steps.getData().setAll(data);
  }
}
