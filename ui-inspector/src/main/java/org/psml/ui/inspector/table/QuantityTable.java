package org.psml.ui.inspector.table;

import atlantafx.base.theme.Tweaks;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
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
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.quantity.Quantities;
import org.psml.engine.quantity.QuantitySurveyor;
import org.psml.ui.common.LatestTaskRunner;
import org.psml.ui.common.Menus;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.InspectorStyles;

/**
 * The table of quantities, with totals, reports and the changes since a pinned baseline. Counts and
 * volumes by label are shown at once; anything else follows from a survey off the UI thread.
 */
public final class QuantityTable implements AutoCloseable {
  /** What one unit of the model is. */
  public final ObjectProperty<LengthUnit> unit = new SimpleObjectProperty<>(LengthUnit.M);

  private final BooleanProperty pinned = new SimpleBooleanProperty();
  private final ObjectProperty<Grouping> grouping = new SimpleObjectProperty<>(Grouping.LABEL);
  private final Map<Figure, BooleanProperty> chosen = new EnumMap<>(Figure.class);
  private final Label caption = Widgets.label("", "caption");
  private final Label solids = Widgets.label("", "total");
  private final Label voids = Widgets.label("", "total");
  private final Label reports = Widgets.label("", "total");
  private final TableGrid grid = new TableGrid(caption.fontProperty());
  private final ReadOnlyObjectWrapper<@Nullable String> pointedAt = new ReadOnlyObjectWrapper<>();
  private final BorderPane root = new BorderPane(grid.view);
  private final QuantitySurveyor surveyor = new QuantitySurveyor();
  private final LatestTaskRunner runner = new LatestTaskRunner("quantities", this::setCaption);
  private @Nullable Model now;
  private @Nullable Model baseline;

  /** A table whose rows offer to hide and to isolate their label. */
  public QuantityTable(Consumer<String> hide, Consumer<String> isolate) {
    for (Figure figure : Figure.values()) {
      BooleanProperty shown = new SimpleBooleanProperty(figure.isInStatistics());
      shown.addListener((unused, was, is) -> update());
      chosen.put(figure, shown);
    }
    TableView<QuantityRow> table = grid.view;
    table.setRowFactory(unused -> row());
    table.setContextMenu(new ContextMenu(onSelected("Hide", hide), onSelected("Isolate", isolate)));
    table.setOnKeyReleased(event -> pointAt(grid.selected().orElse(null)));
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
    pinned.addListener((unused, was, is) -> pin(is));
    Stream.of(unit, grouping)
        .forEach(option -> option.addListener((unused, old, other) -> update()));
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

  /** True while the rows are still those of an earlier model. */
  public ReadOnlyBooleanProperty busy() {
    return runner.busy();
  }

  /** Says what part of the model is counted; an empty text, that all is. */
  public void setCaption(String text) {
    caption.setText(text);
  }

  public void show(@Nullable Model model) {
    now = model;
    update();
  }

  /** New menus that choose the rows and the columns. */
  public List<MenuItem> menuItems() {
    Supplier<Stream<MenuItem>> groupings =
        () ->
            Stream.concat(
                    Grouping.USUAL.stream(),
                    now == null
                        ? Stream.of()
                        : now.propertyKeys().stream().map(Grouping::byProperty))
                .map(
                    each ->
                        Menus.named(
                            (each.property().isEmpty() ? "By " : "By the Property ") + each.title(),
                            () -> grouping.set(each)));
    return List.of(
        Menus.filled("Rows", groupings),
        Menus.menu(
            "Columns",
            chosen.entrySet().stream()
                .map(column -> Menus.check(column.getKey().title, "", column.getValue()))));
  }

  /** Puts the table on the clipboard as it is sorted, for a spreadsheet. */
  public void copy() {
    ClipboardContent content = new ClipboardContent();
    content.putString(
        TableText.forSpreadsheet(
            grouping.get().title(),
            grid.view.getItems(),
            FigureColumn.of(figures(), pinned.get()),
            unit.get(),
            Locale.getDefault(Locale.Category.FORMAT)));
    Clipboard.getSystemClipboard().setContent(content);
  }

  private void pin(boolean isPinned) {
    baseline = isPinned ? now : null;
    update();
  }

  private Set<Figure> figures() {
    return chosen.entrySet().stream()
        .filter(
            column ->
                column.getValue().get()
                    && (column.getKey().isInStatistics() || !grouping.get().equals(Grouping.GROUP)))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private void update() {
    Model model = now;
    Model since = baseline == null ? model : baseline;
    Grouping by = grouping.get();
    LengthUnit length = unit.get();
    runner.stop();
    if (model == null || since == null) {
      fill(List.of(), List.of(), "");
    } else if (by.namesNodes() && figures().stream().allMatch(Figure::isInStatistics)) {
      fill(
          QuantityRow.of(by.rows(model.statistics()), by.rows(since.statistics())),
          QuantityRow.of(
              Grouping.LABEL.rows(model.statistics()), Grouping.LABEL.rows(since.statistics())),
          TableText.reports(model, since));
    } else {
      runner.start(
          cancellation -> {
            Quantities fresh = surveyor.survey(model, length, cancellation);
            Quantities old = surveyor.survey(since, length, cancellation);
            // A row's mass is unknown if any part's is, but the total is of all that is known.
            List<QuantityRow> totals =
                Stream.of(Statistics.Kind.SOLID, Statistics.Kind.VOID)
                    .map(kind -> new QuantityRow("", kind, fresh.total(kind), old.total(kind), 1))
                    .toList();
            List<QuantityRow> rows = QuantityRow.of(by.rows(fresh), by.rows(old));
            return () -> fill(rows, totals, TableText.reports(model, since));
          });
    }
  }

  private void fill(List<QuantityRow> rows, List<QuantityRow> terminals, String reported) {
    grid.show(grouping.get().title(), rows, FigureColumn.of(figures(), pinned.get()), unit.get());
    solids.setText(
        TableText.total(
            QuantityRow.total(Statistics.Kind.SOLID, terminals), figures(), unit.get()));
    voids.setText(
        TableText.total(QuantityRow.total(Statistics.Kind.VOID, terminals), figures(), unit.get()));
    reports.setText(reported);
  }

  private void pointAt(@Nullable QuantityRow row) {
    pointedAt.set(row == null || !grouping.get().namesNodes() ? null : row.name());
  }

  private MenuItem onSelected(String title, Consumer<String> action) {
    MenuItem item =
        Menus.item(title, () -> grid.selected().map(QuantityRow::name).ifPresent(action));
    item.disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> grid.selected().isEmpty() || !grouping.get().namesNodes(),
                grid.view.getSelectionModel().selectedItemProperty(),
                grouping));
    return item;
  }

  private TableRow<QuantityRow> row() {
    TableRow<QuantityRow> row = new TableRow<>();
    row.setOnMouseEntered(event -> pointAt(row.getItem()));
    row.setOnMouseExited(event -> pointAt(null));
    return row;
  }

  private Node footer() {
    solids.setId("solids");
    voids.setId("voids");
    reports.setId("reports");
    for (Label total : List.of(solids, voids, reports)) {
      total.setMnemonicParsing(false);
      total.setWrapText(true);
      total.setMinHeight(Region.USE_PREF_SIZE);
    }
    ScrollPane reported = new ScrollPane(reports);
    reported.setFitToWidth(true);
    reported.getStyleClass().addAll("reports", "footer");
    Widgets.showWhile(reported, reports.textProperty().isNotEmpty());
    ToggleButton pin =
        Widgets.icon(new ToggleButton(), Feather.BOOKMARK, "Pin as a baseline, to see changes");
    pin.selectedProperty().bindBidirectional(pinned);
    MenuButton more =
        Widgets.icon(new MenuButton(), Feather.COLUMNS, "Rows and columns of the table");
    more.getStyleClass().add(Tweaks.NO_ARROW);
    more.getItems().addAll(menuItems());
    more.getItems().add(Menus.item("Copy for a Spreadsheet", this::copy));
    HBox totals = Widgets.row(Widgets.wide(new VBox(solids, voids)), pin, more);
    totals.getStyleClass().add("footer");
    return new VBox(totals, reported);
  }

  @Override
  public void close() {
    runner.close();
  }
}
