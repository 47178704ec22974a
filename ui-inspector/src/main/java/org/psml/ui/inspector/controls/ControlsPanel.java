package org.psml.ui.inspector.controls;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import javafx.beans.property.LongProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.psml.engine.tune.GroupCall;
import org.psml.engine.tune.ParameterEditor;
import org.psml.engine.tune.ParameterSection;
import org.psml.engine.tune.TextBuffers;
import org.psml.ui.common.InvalidValueException;
import org.psml.ui.common.ValueBox;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.InspectorStyles;

/** The controls of a model's fields and attributes, and its seed. */
public final class ControlsPanel {
  private static final int SEEDS_TO_SHUFFLE = 100_000;

  private final ParameterEditor editor;
  private final VBox list = new VBox();
  private final Label none =
      Widgets.label(
          "A field with a plain value gets a control here:\ndouble height = 3; // [1:10] Height",
          "placeholder-text");
  private final Label noMatch = Widgets.label("No control has these words", "placeholder-text");
  private final TextField search = Widgets.field("control-search", "Search the controls");
  private final BorderPane root = new BorderPane();
  private Map<List<Object>, ParameterSectionPane> panes = Map.of();

  public ControlsPanel(TextBuffers buffers, LongProperty seed) {
    editor = new ParameterEditor(buffers);
    none.setWrapText(true);
    ScrollPane scroller = new ScrollPane(list);
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    search.setPromptText("Search the controls");
    search.getStyleClass().add(Styles.SMALL);
    search.textProperty().addListener((unused, old, now) -> filter());
    Widgets.onEscape(search, search::clear);
    HBox searchRow = Widgets.row(Widgets.wide(search));
    searchRow.getStyleClass().add("search");
    root.setTop(searchRow);
    root.setCenter(scroller);
    root.setBottom(seedRow(seed));
    InspectorStyles.apply(root, "controls");
  }

  public Region node() {
    return root;
  }

  /** Shows the controls of some sections, keeping those that it shows already. */
  public void show(List<ParameterSection> sections) {
    Map<List<Object>, ParameterSectionPane> kept = new LinkedHashMap<>();
    for (ParameterSection section : sections) {
      ParameterSectionPane pane =
          Objects.requireNonNullElseGet(
              panes.get(key(section)), () -> new ParameterSectionPane(section, editor));
      pane.show(section);
      kept.put(key(section), pane);
    }
    panes = kept;
    filter();
  }

  public void focusSearch() {
    search.requestFocus();
    search.selectAll();
  }

  /** Leaves the controls whose names and descriptions hold all the words searched for. */
  private void filter() {
    List<String> words =
        Pattern.compile("\\s+")
            .splitAsStream(search.getText().toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .toList();
    List<ParameterSectionPane> matching =
        panes.values().stream().filter(pane -> pane.filter(words)).toList();
    Widgets.setChildren(
        list, panes.isEmpty() ? List.of(none) : matching.isEmpty() ? List.of(noMatch) : matching);
  }

  /** Reads all values from the text again. */
  public void refresh() {
    panes.values().forEach(ParameterSectionPane::refresh);
  }

  /** A call's pane outlives a swap of its group, so that its dropdown keeps the focus. */
  private static List<Object> key(ParameterSection section) {
    GroupCall call = section.call();
    return call == null
        ? List.of(section.file(), String.valueOf(section.group()))
        : List.of(section.file(), call.file(), call.index());
  }

  private static Node seedRow(LongProperty seed) {
    ValueBox box = new ValueBox("Seed", text -> seed.set(parseSeed(text.strip())));
    box.setId("seed");
    box.show(Long.toString(seed.get()));
    seed.addListener((unused, old, now) -> box.show(now.toString()));
    HBox row =
        Widgets.row(
            Widgets.label("Seed", "parameter-name"),
            Widgets.wide(box),
            Widgets.button(Feather.SHUFFLE, "Shuffle the seed", () -> shuffle(seed)));
    row.getStyleClass().add("footer");
    return row;
  }

  private static long parseSeed(String text) {
    if (!text.matches("-?[0-9]{1,18}")) {
      throw new InvalidValueException("a seed is a whole number of at most 18 digits");
    }
    return Long.parseLong(text);
  }

  /** Sets a seed to another one, short enough to note down. */
  public static void shuffle(LongProperty seed) {
    long step = ThreadLocalRandom.current().nextLong(1, SEEDS_TO_SHUFFLE);
    seed.set(Math.floorMod(seed.get() + step, SEEDS_TO_SHUFFLE));
  }
}
