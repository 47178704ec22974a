package org.psml.ui.inspector.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.psml.engine.base.Wording;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Origin;
import org.psml.engine.tune.Literals;
import org.psml.engine.tune.ParameterEditor;
import org.psml.engine.tune.ParameterSection;
import org.psml.engine.tune.TextBuffers;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.InspectorStyles;

/** The facts of the selected element or node, and its path with a link to each step's code. */
public final class SelectionDetails {
  private static final int MOST_STEPS = 40;

  private final ParameterEditor editor;
  private final Consumer<Origin> goTo;
  private final FlowPane path = new FlowPane();
  private final GridPane facts = new GridPane();
  private final ScrollPane root = new ScrollPane();
  private final VBox content = new VBox(path, facts);
  private final Label none =
      Widgets.label("Click an element in the view, or a node in the tree", "placeholder-text");
  private List<Origin> steps = List.of();
  private Map<String, String> shown = Map.of();

  public SelectionDetails(TextBuffers buffers, Consumer<Origin> goTo) {
    this.editor = new ParameterEditor(buffers);
    this.goTo = goTo;
    path.setId("path");
    facts.setId("facts");
    content.getStyleClass().add("content");
    root.setFitToWidth(true);
    root.setAccessibleText("The selection");
    InspectorStyles.apply(root, "details");
    clear();
  }

  public Region node() {
    return root;
  }

  public void clear() {
    root.setContent(none);
  }

  /** Shows a selection, with the attributes of the groups that rules above it put in force. */
  public void show(Lineage lineage, List<ParameterSection> groups) {
    root.setContent(content);
    showPath(lineage.branches().stream().map(branch -> branch.node().origin()).toList());
    Map<String, String> lines = new LinkedHashMap<>(SelectionProperties.of(lineage));
    for (ParameterSection group : groups) {
      String values =
          group.parameters().stream()
              .flatMap(
                  parameter ->
                      editor
                          .value(parameter)
                          .map(value -> parameter.name() + "\u00a0=\u00a0" + Literals.show(value))
                          .stream())
              .collect(Collectors.joining(";  "));
      lines.put("@ " + group.group(), values);
    }
    if (!lines.equals(shown)) {
      shown = lines;
      facts.getChildren().clear();
      lines.forEach(this::addFact);
    }
  }

  private void showPath(List<Origin> origins) {
    if (origins.equals(steps)) {
      return;
    }
    steps = origins;
    int skipped = Math.max(0, origins.size() - MOST_STEPS);
    path.getChildren().clear();
    if (skipped > 0) {
      path.getChildren().add(Widgets.label(Wording.count(skipped, "more step"), "key"));
    }
    for (Origin origin : origins.subList(skipped, origins.size())) {
      Hyperlink link = new Hyperlink(origin.name());
      link.setMnemonicParsing(false);
      link.setOnAction(
          event -> {
            link.setVisited(false);
            goTo.accept(origin);
          });
      if (!path.getChildren().isEmpty()) {
        path.getChildren().add(Widgets.label("/", "key"));
      }
      path.getChildren().add(link);
    }
  }

  private void addFact(String key, String text) {
    Label name = Widgets.label(key, "key");
    Label value = Widgets.label(text, "value");
    name.setMinWidth(Region.USE_PREF_SIZE);
    name.setLabelFor(value);
    value.setWrapText(true);
    GridPane.setValignment(name, VPos.TOP);
    facts.addRow(facts.getRowCount(), name, value);
  }
}
