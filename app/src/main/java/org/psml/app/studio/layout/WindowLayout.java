package org.psml.app.studio.layout;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.psml.app.studio.settings.DisplaySettings;
import org.psml.app.studio.settings.Settings;

/** The panes round the view: which are shown and how large they are, which is remembered. */
public final class WindowLayout {
  /** The root of the scene. Dialogs lie on top of {@link #frame}. */
  public final StackPane root = new StackPane();

  public final Scene scene = new Scene(root);
  public final BorderPane frame = new BorderPane();
  public final TabPane side = new TabPane();
  public final Dock messages = new Dock("messages", true);
  public final Dock analyses = new Dock("analyses", false);
  public final BooleanProperty sideShown = new SimpleBooleanProperty();
  public final BooleanProperty codeShown = new SimpleBooleanProperty();
  public final BooleanProperty inspectorShown = new SimpleBooleanProperty();
  public final BooleanProperty codeBelow = new SimpleBooleanProperty();
  public final PaneFocus focus = new PaneFocus();

  private final Settings settings;
  private final DoubleBinding scale;
  private final Map<String, PaneSplit> splits = new LinkedHashMap<>();
  private List<Boolean> beforeMode = List.of(false, true, true);

  public WindowLayout(Settings settings, DisplaySettings display) {
    this.settings = settings;
    scale = display.scale.divide(100.0);
    sideShown.set(settings.text("side").equals("shown"));
    codeShown.set(!settings.text("code").equals("hidden"));
    inspectorShown.set(!settings.text("inspector").equals("hidden"));
    codeBelow.set(settings.text("code.place").equals("below"));
    side.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    side.getStyleClass().add(Styles.DENSE);
    side.setAccessibleText("Files and tree");
    root.getChildren().add(frame);
    scene
        .getStylesheets()
        .add(requireNonNull(WindowLayout.class.getResource("studio.css")).toExternalForm());
  }

  /** Puts the four main panes in their places. */
  public void arrange(Node editor, Node view, Node controls, Node table) {
    PaneSplit code =
        new PaneSplit("messages", messages, focus.framed(editor), scale, 90, all -> 0.27 * all);
    PaneSplit model =
        new PaneSplit(
            "analyses", analyses, focus.framed(view), scale, 120, all -> Math.max(270, 0.4 * all));
    PaneSplit inspector =
        new PaneSplit(
            "table", focus.framed(table), focus.framed(controls), scale, 90, all -> 0.4 * all);
    PaneSplit middle = new PaneSplit("code", code, model, scale, 180, this::usualCodeSize);
    PaneSplit right =
        new PaneSplit(
            "controls", inspector, middle, scale, 220, all -> Math.min(340, 170 + 0.08 * all));
    PaneSplit whole = new PaneSplit("files", focus.framed(side), right, scale, 130, all -> 200);
    register("messages", code, Side.BOTTOM, messages.open);
    register("analyses", model, Side.BOTTOM, analyses.open);
    register("table", inspector, Side.BOTTOM, new SimpleBooleanProperty(true));
    register("code", middle, Side.LEFT, codeShown);
    register("inspector", right, Side.RIGHT, inspectorShown);
    register("side", whole, Side.LEFT, sideShown);
    // A table that was dragged shut comes back with its column.
    inspectorShown.addListener((unused, was, now) -> inspector.open.set(true));
    middle.edge.bind(Bindings.when(codeBelow).then(Side.BOTTOM).otherwise(Side.LEFT));
    codeBelow.addListener((unused, was, now) -> middle.wanted.set(Double.NaN));
    focus.setOrder(List.of(side, editor, messages, view, analyses, controls, table));
    // The keyboard must not stay behind in a pane that is gone.
    List.of(sideShown, codeShown, inspectorShown, messages.open, analyses.open)
        .forEach(
            shown -> shown.addListener((unused, was, now) -> focus.rescue(List.of(editor, view))));
    frame.setCenter(whole);
  }

  /** Beside the view, the code gets less than it does, and never more than 100 columns need. */
  private double usualCodeSize(double all) {
    return codeBelow.get() ? 0.42 * all : Math.min(790, (inspectorShown.get() ? 0.42 : 0.47) * all);
  }

  private void register(String name, PaneSplit split, Side edge, BooleanProperty open) {
    split.edge.set(edge);
    split.open.bindBidirectional(open);
    split.wanted.set(settings.number("pane." + name, 40, 20_000, Double.NaN));
    scale.addListener((unused, old, now) -> split.requestLayout());
    splits.put(name, split);
  }

  /** Shows the view alone; the next call brings back what was shown before. */
  public void toggleViewOnly() {
    toggleMode(List.of(false, false, false));
  }

  /** Shows code and view alone; the next call brings back what was shown before. */
  public void toggleCodeAndView() {
    toggleMode(List.of(false, true, false));
  }

  private void toggleMode(List<Boolean> mode) {
    List<Boolean> now = List.of(sideShown.get(), codeShown.get(), inspectorShown.get());
    if (sideShown.get() || inspectorShown.get()) {
      beforeMode = now;
    }
    show(now.equals(mode) ? beforeMode : mode);
  }

  private void show(List<Boolean> shown) {
    sideShown.set(shown.get(0));
    codeShown.set(shown.get(1));
    inspectorShown.set(shown.get(2));
  }

  /** Goes back to the panes and sizes of a first start. */
  public void reset() {
    show(List.of(false, true, true));
    codeBelow.set(false);
    splits.values().forEach(split -> split.wanted.set(Double.NaN));
    requireNonNull(splits.get("table")).open.set(true);
  }

  public void store() {
    settings.set("side", sideShown.get() ? "shown" : "hidden");
    settings.set("code", codeShown.get() ? "shown" : "hidden");
    settings.set("inspector", inspectorShown.get() ? "shown" : "hidden");
    settings.set("code.place", codeBelow.get() ? "below" : "beside");
    splits.forEach((name, split) -> settings.set("pane." + name, split.wanted.get()));
  }
}
