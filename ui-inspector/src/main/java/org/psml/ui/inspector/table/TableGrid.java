package org.psml.ui.inspector.table;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.psml.engine.model.Statistics;
import org.psml.engine.quantity.LengthUnit;
import org.psml.ui.common.Widgets;

/** The rows and columns of the table. Each column is as wide as its longest text. */
final class TableGrid {
  private static final double PADDING_IN_LETTERS = 1.5;
  private static final PseudoClass VOID = PseudoClass.getPseudoClass("void");

  final TableView<QuantityRow> view = new TableView<>();

  private final ObservableList<QuantityRow> rows = FXCollections.observableArrayList();
  private final Column names = new Column(Comparator.comparing(QuantityRow::name));
  private final Column kinds = new Column(Comparator.comparing(QuantityRow::kind));
  private final Map<FigureColumn, Column> figures = new HashMap<>();
  private final ObservableValue<Font> font;
  private final Text ruler = new Text();

  private final class Column extends TableColumn<QuantityRow, QuantityRow> {
    final ObjectProperty<Function<QuantityRow, String>> spelling =
        new SimpleObjectProperty<>(row -> "");
    boolean showsShare;

    Column(Comparator<QuantityRow> order) {
      setComparator(order);
      setReorderable(false);
      setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
      setCellFactory(unused -> new Cell(this));
    }

    void fit() {
      int longest = rows.stream().map(spelling.get()).mapToInt(String::length).max().orElse(0);
      double widest =
          rows.stream()
              .map(spelling.get())
              .filter(text -> 2 * text.length() > longest)
              .limit(200)
              .mapToDouble(TableGrid.this::widthOf)
              .max()
              .orElse(0);
      double width =
          Math.ceil(
              Math.max(widest, 1.1 * widthOf(getText()))
                  + PADDING_IN_LETTERS * font.getValue().getSize());
      setMinWidth(width);
      setPrefWidth(width);
      setMaxWidth(equals(names) ? Double.MAX_VALUE : width);
    }
  }

  /** A grid that measures its texts in a font. */
  TableGrid(ObservableValue<Font> font) {
    this.font = font;
    SortedList<QuantityRow> sorted = new SortedList<>(rows);
    sorted.comparatorProperty().bind(view.comparatorProperty());
    view.setItems(sorted);
    view.setId("table");
    view.setAccessibleText("Quantities");
    view.setPlaceholder(Widgets.label("Nothing to count", "placeholder-text"));
    view.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    names.spelling.set(QuantityRow::name);
    kinds.spelling.set(row -> row.kind().word());
    kinds.setText("Kind");
    font.addListener((unused, old, now) -> fit());
    view.widthProperty().addListener((unused, old, now) -> fit());
  }

  void show(String title, List<QuantityRow> fresh, List<FigureColumn> columns, LengthUnit unit) {
    names.setText(title);
    List<Column> wanted = new ArrayList<>(List.of(names, kinds));
    for (FigureColumn content : columns) {
      Column column = figures.computeIfAbsent(content, this::column);
      column.setText(content.title(unit));
      column.spelling.set(content.spelling(fresh));
      wanted.add(column);
    }
    if (!wanted.equals(view.getColumns())) {
      view.getColumns().setAll(wanted);
    }
    if (!fresh.equals(rows)) {
      Optional<QuantityRow> chosen = selected();
      rows.setAll(fresh);
      chosen
          .flatMap(
              old ->
                  fresh.stream()
                      .filter(row -> row.name().equals(old.name()) && row.kind() == old.kind())
                      .findFirst())
          .ifPresent(view.getSelectionModel()::select);
    }
    fit();
  }

  Optional<QuantityRow> selected() {
    return Optional.ofNullable(view.getSelectionModel().getSelectedItem());
  }

  private Column column(FigureColumn content) {
    Column column = new Column(Comparator.comparingDouble(content::of));
    column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
    column.showsShare = content.equals(new FigureColumn(Figure.VOLUME, false));
    return column;
  }

  /**
   * The names get what room is left. If there is too little, the kinds give way to the figures,
   * since voids also stand out by their style; after that the table scrolls sideways.
   */
  private void fit() {
    view.getColumns().forEach(column -> ((Column) column).fit());
    double used = view.getColumns().stream().mapToDouble(TableColumn::getPrefWidth).sum();
    double scrollBar = font.getValue().getSize();
    kinds.setVisible(used + scrollBar <= view.getWidth());
    used -= kinds.isVisible() ? 0 : kinds.getPrefWidth();
    names.setPrefWidth(names.getPrefWidth() + Math.max(0, view.getWidth() - used - scrollBar));
  }

  private double widthOf(String text) {
    ruler.setFont(font.getValue());
    ruler.setText(text);
    return ruler.getLayoutBounds().getWidth();
  }

  /** A text, perhaps over a bar that shows the row's share. */
  private static final class Cell extends TableCell<QuantityRow, QuantityRow> {
    private final Region bar = new Region();
    private final Column column;

    Cell(Column column) {
      this.column = column;
      bar.setManaged(false);
      bar.getStyleClass().add("share");
      textProperty()
          .bind(
              Bindings.createStringBinding(
                  () -> getItem() == null ? "" : column.spelling.get().apply(getItem()),
                  itemProperty(),
                  column.spelling));
      itemProperty()
          .addListener(
              (unused, old, now) -> {
                pseudoClassStateChanged(VOID, now != null && now.kind() == Statistics.Kind.VOID);
                requestLayout();
              });
    }

    @Override
    protected void layoutChildren() {
      super.layoutChildren();
      if (column.showsShare) {
        if (!getChildren().contains(bar)) {
          getChildren().add(0, bar);
          bar.applyCss();
        }
        double width = getItem() == null ? 0 : getItem().share() * (getWidth() - 6);
        bar.resizeRelocate(getWidth() - 3 - width, 3, width, getHeight() - 6);
      }
    }
  }
}
