package org.psml.ui.inspector.controls;

import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.psml.engine.base.Storage;
import org.psml.engine.tune.GroupCall;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.ParameterEditor;
import org.psml.engine.tune.ParameterSection;
import org.psml.ui.common.Dropdown;
import org.psml.ui.common.InvalidValueException;
import org.psml.ui.common.ValueBox;
import org.psml.ui.common.Widgets;

/** The controls of one class or one attribute group, under a heading. */
final class ParameterSectionPane extends VBox {
  private final ParameterEditor editor;
  private final Label title = Widgets.label("", "heading");
  private final Dropdown groups = new Dropdown(List.of(), this::swap);
  private final MenuItem revert = new MenuItem("Revert All to Saved Values");
  private final MenuItem saveAs = new MenuItem("Save Values as a New Group…");
  private final ValueBox groupName = new ValueBox("Name of the new group", this::saveAsGroup);
  private final VBox body = new VBox();
  private final Map<String, Label> prefixes = new HashMap<>();
  private Map<Parameter, ParameterRow> rows = Map.of();
  private ParameterSection section;

  ParameterSectionPane(ParameterSection section, ParameterEditor editor) {
    this.section = section;
    this.editor = editor;
    MenuButton more =
        Widgets.icon(new MenuButton(), Feather.MORE_HORIZONTAL, "More for " + fileStem());
    more.getStyleClass().add(Tweaks.NO_ARROW);
    more.getItems().addAll(revert, saveAs);
    revert.setOnAction(event -> editor.revert(this.section.parameters()));
    saveAs.setOnAction(event -> askForName());
    HBox header = Widgets.row(Widgets.wide(title), more);
    if (section.call() != null) {
      groups.getStyleClass().add("groups");
      groups.setAccessibleText("Group of " + fileStem() + " for " + section.call().symbol());
      header.getChildren().add(1, groups);
    }
    getStyleClass().add("section");
    body.getStyleClass().add("parameters");
    groupName.setPromptText("Name of the new group, then Enter");
    groupName.setVisible(false);
    groupName.managedProperty().bind(groupName.visibleProperty());
    groupName
        .focusedProperty()
        .addListener((unused, was, focused) -> groupName.setVisible(focused));
    Widgets.onEscape(groupName, more::requestFocus);
    getChildren().addAll(header, groupName, body);
  }

  /** Keeps the rows of the parameters that stay. */
  void show(ParameterSection newSection) {
    section = newSection;
    GroupCall call = section.call();
    String detail = call != null ? call.symbol() : section.group();
    title.setText(fileStem() + (detail == null ? "" : " · " + detail));
    saveAs.setVisible(section.group() != null && !section.parameters().isEmpty());
    Map<Parameter, ParameterRow> kept = new HashMap<>();
    for (Parameter parameter : section.parameters()) {
      ParameterRow row =
          Objects.requireNonNullElseGet(
              rows.get(parameter), () -> new ParameterRow(parameter, editor));
      kept.put(parameter, row);
    }
    rows = kept;
    refresh();
  }

  /** Shows the rows that have all of some words in lower case; returns whether to show the pane. */
  boolean filter(List<String> words) {
    Map<String, List<Node>> byPrefix = new LinkedHashMap<>();
    byPrefix.put("", new ArrayList<>());
    for (Parameter parameter : section.parameters()) {
      String text =
          (parameter.name() + " " + parameter.hint().description()).toLowerCase(Locale.ROOT);
      if (words.stream().allMatch(text::contains)) {
        byPrefix.computeIfAbsent(parameter.prefix(), this::startOfPrefix).add(rows.get(parameter));
      }
    }
    Widgets.setChildren(body, byPrefix.values().stream().flatMap(List::stream).toList());
    return words.isEmpty() || !body.getChildren().isEmpty();
  }

  private List<Node> startOfPrefix(String prefix) {
    return new ArrayList<>(
        List.of(prefixes.computeIfAbsent(prefix, name -> Widgets.label(name, "prefix"))));
  }

  void refresh() {
    boolean changed = false;
    for (ParameterRow row : rows.values()) {
      changed |= row.refresh();
    }
    revert.setDisable(!changed);
    GroupCall call = section.call();
    if (call != null) {
      Optional<String> group = editor.group(call);
      group.ifPresent(name -> groups.show(call.groups(), name));
      groups.setDisable(group.isEmpty());
    }
  }

  private void swap(String group) {
    if (section.call() != null) {
      editor.swap(section.call(), group);
    }
  }

  private void askForName() {
    groupName.setVisible(true);
    Platform.runLater(groupName::requestFocus);
  }

  /** The new group takes the changed values, and the old one goes back to its saved ones. */
  private void saveAsGroup(String typed) {
    String name = typed.strip();
    editor
        .groupNameError(section, name)
        .ifPresent(
            objection -> {
              throw new InvalidValueException(objection);
            });
    editor.saveAsGroup(section, name);
    Platform.runLater(groups::requestFocus);
  }

  private String fileStem() {
    return Storage.stem(section.file());
  }
}
