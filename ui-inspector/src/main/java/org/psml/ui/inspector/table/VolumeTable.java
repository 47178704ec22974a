package org.psml.ui.inspector.table;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.psml.engine.model.Statistics;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.InspectorStyles;
import org.psml.ui.inspector.NumberText;

/** The table of counts and volumes, with totals and the changes since a pinned baseline. */
public final class VolumeTable {
  private static final Statistics EMPTY = new Statistics(List.of());
  private static final PseudoClass GROUP = PseudoClass.getPseudoClass("group");

  private final ObservableList<VolumeRow> lines = FXCollections.observableArrayList();
  private final TableView<VolumeRow> table = new TableView<>();
  private final BooleanProperty pinned = new SimpleBooleanProperty();
  private final Label caption = Widgets.label("", "caption");
  private final Label solids = Widgets.label("", "total");
  private final Label voids = Widgets.label("", "total");
  private final ReadOnlyObjectWrapper<@Nullable String> pointedAt = new ReadOnlyObjectWrapper<>();
  private final BorderPane root = new BorderPane(table);
  private Statistics now = EMPTY;
  private Statistics baseline = EMPTY;

  /** A table whose rows offer to hide and to isolate their label. */
  public VolumeTable(Consumer<String> hide, Consumer<String> isolate) {
    SortedList<VolumeRow> sorted = new SortedList<>(lines);
    sorted.comparatorProperty().bind(table.comparatorProperty());
    table.setItems(sorted);
    table.setId("table");
    table.setAccessibleText("Counts and volumes");
    table.setPlaceholder(Widgets.label("Nothing to count", "placeholder-text"));
    table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    table.getColumns().setAll(VolumeColumns.all(pinned));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setRowFactory(unused -> row());
    table.setContextMenu(new ContextMenu(onSelected("Hide", hide), onSelected("Isolate", isolate)));
    table.setOnKeyReleased(event -> pointedAt.set(selected().map(VolumeRow::label).orElse(null)));
    table
        .focusedProperty()
        .addListener((unused, was, focused) -> pointedAt.set(focused ? pointedAt.get() : null));
    table.setOnKeyPressed(
        event -> {
          if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            copy();
            event.consume();
          }
        });
    pinned.addListener((unused, was, is) -> pin());
    caption.setId("table-caption");
    Widgets.showWhile(caption, caption.textProperty().isNotEmpty());
    root.setTop(caption);
    root.setBottom(footer());
    InspectorStyles.apply(root, "volumes");
  }

  public Region node() {
    return root;
  }

  /** The label of the row under the pointer, or of the one reached by keys; else null. */
  public ReadOnlyObjectProperty<@Nullable String> pointedAt() {
    return pointedAt.getReadOnlyProperty();
  }

  /** While set, the table shows the changes since the moment it was set. */
  public BooleanProperty pinned() {
    return pinned;
  }

  /** Says what part of the model is counted; an empty text, that all is. */
  public void setCaption(String text) {
    caption.setText(text);
  }

  public void show(Statistics statistics) {
    now = statistics;
    Statistics since = pinned.get() ? baseline : now;
    List<VolumeRow> fresh = VolumeRow.of(now, since);
    if (!fresh.equals(lines)) {
      Optional<VolumeRow> chosen = selected();
      lines.setAll(fresh);
      chosen
          .flatMap(
              old ->
                  fresh.stream()
                      .filter(line -> line.label().equals(old.label()) && line.kind() == old.kind())
                      .findFirst())
          .ifPresent(table.getSelectionModel()::select);
    }
    solids.setText(total("solid", VolumeRow.total(Statistics.Kind.SOLID, now, since)));
    voids.setText(total("void", VolumeRow.total(Statistics.Kind.VOID, now, since)));
  }

  /** Puts the table on the clipboard as it is sorted, for a spreadsheet. */
  public void copy() {
    ClipboardContent content = new ClipboardContent();
    content.putString(VolumeRow.forSpreadsheet(table.getItems(), pinned.get()));
    Clipboard.getSystemClipboard().setContent(content);
  }

  private void pin() {
    baseline = now;
    show(now);
  }

  private Optional<VolumeRow> selected() {
    return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
  }

  private MenuItem onSelected(String title, Consumer<String> action) {
    MenuItem item = new MenuItem(title);
    item.disableProperty().bind(table.getSelectionModel().selectedItemProperty().isNull());
    item.setOnAction(event -> selected().map(VolumeRow::label).ifPresent(action));
    return item;
  }

  private TableRow<VolumeRow> row() {
    TableRow<VolumeRow> row = new TableRow<>();
    row.itemProperty()
        .addListener(
            (unused, old, line) ->
                row.pseudoClassStateChanged(
                    GROUP, line != null && line.kind() == Statistics.Kind.GROUP));
    row.setOnMouseEntered(event -> pointedAt.set(row.isEmpty() ? null : row.getItem().label()));
    row.setOnMouseExited(event -> pointedAt.set(null));
    return row;
  }

  private Node footer() {
    solids.setId("solids");
    voids.setId("voids");
    ToggleButton pin =
        Widgets.icon(new ToggleButton(), Feather.BOOKMARK, "Pin as a baseline, to see changes");
    pin.selectedProperty().bindBidirectional(pinned);
    HBox footer =
        Widgets.row(
            Widgets.wide(new VBox(solids, voids)),
            pin,
            Widgets.button(Feather.COPY, "Copy for a spreadsheet", this::copy));
    footer.getStyleClass().add("footer");
    return footer;
  }

  private static String total(String kind, VolumeRow line) {
    return "%s %s%s%s · volume %s%s"
        .formatted(
            NumberText.count(line.count()),
            kind,
            line.count() == 1 ? "" : "s",
            bracketed(NumberText.change((double) line.countChange())),
            NumberText.measure(line.volume()),
            bracketed(NumberText.change(line.volumeChange())));
  }

  private static String bracketed(String change) {
    return change.isEmpty() ? "" : " (" + change + ")";
  }
}
