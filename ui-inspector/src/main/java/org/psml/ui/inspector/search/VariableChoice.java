package org.psml.ui.inspector.search;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import org.psml.engine.search.Variable;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.ParameterSection;
import org.psml.engine.tune.SliderRange;
import org.psml.engine.tune.TrialRequests;
import org.psml.ui.common.NumberBox;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.analysis.AnalysisInput;
import org.psml.ui.inspector.form.Form;
import org.psml.ui.inspector.form.LabelChoice;

/** Which sliders a search may move, and between which values. */
final class VariableChoice {
  private final Form form;
  private final LabelChoice names = new LabelChoice("slider", ticked -> showRanges());
  private final Map<String, Variable> ranges = new HashMap<>();
  private final Map<String, Node> rows = new HashMap<>();
  private final Runnable onChanged;
  private Map<String, Parameter> sliders = Map.of();
  private ToDoubleFunction<Parameter> values = parameter -> 0;

  VariableChoice(Form form, Runnable onChanged) {
    this.form = form;
    this.onChanged = onChanged;
    form.add("Vary", names, "");
  }

  void offer(AnalysisInput input) {
    sliders = ParameterSection.sliders(input.sections());
    values = parameter -> new TrialRequests(input.outcome()).valueOf(parameter);
    names.offer(List.copyOf(sliders.keySet()));
  }

  List<Variable> variables() {
    return names.ticked().stream().map(name -> requireNonNull(ranges.get(name))).toList();
  }

  List<Parameter> parameters() {
    return names.ticked().stream().map(name -> requireNonNull(sliders.get(name))).toList();
  }

  /** The values that the text has. */
  List<Double> values() {
    return parameters().stream().map(values::applyAsDouble).toList();
  }

  void forget() {
    names.offer(List.of());
  }

  private void showRanges() {
    form.getChildren().removeAll(rows.values());
    rows.keySet().retainAll(names.ticked());
    ranges.keySet().retainAll(names.ticked());
    for (String name : names.ticked()) {
      form.getChildren().add(rows.computeIfAbsent(name, this::rowOf));
    }
    onChanged.run();
  }

  /** A range starts as the slider's. Only whole steps are kept to, since a fit needs the digits. */
  private Node rowOf(String name) {
    Parameter parameter = requireNonNull(sliders.get(name));
    SliderRange range = parameter.rangeFor(values.applyAsDouble(parameter));
    boolean isWhole =
        parameter.whole()
            || (parameter.hint().range() != null
                && range.step() == 1
                && range.min() == Math.rint(range.min()));
    NumberBox[] boxes = new NumberBox[2];
    BiConsumer<Double, Double> set =
        (low, high) -> {
          Variable variable =
              isWhole ? Variable.whole(name, low, high) : new Variable(name, low, high, 0);
          ranges.put(name, variable);
          boxes[0].show(variable.low());
          boxes[1].show(variable.high());
        };
    boxes[0] =
        new NumberBox("Least " + name, low -> change(() -> set.accept(low, rangeOf(name).high())));
    boxes[1] =
        new NumberBox("Most " + name, high -> change(() -> set.accept(rangeOf(name).low(), high)));
    set.accept(range.min(), isWhole ? Math.max(range.max(), range.min() + 2) : range.max());
    return Widgets.row(Widgets.label(name, "key"), boxes[0], Widgets.label("to", "unit"), boxes[1]);
  }

  private Variable rangeOf(String name) {
    return requireNonNull(ranges.get(name));
  }

  private void change(Runnable action) {
    action.run();
    onChanged.run();
  }
}
