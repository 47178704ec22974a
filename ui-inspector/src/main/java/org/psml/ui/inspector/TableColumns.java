package org.psml.ui.inspector;

import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The columns of the table. Each holds the whole line, and sorts by its own part of it. */
final class TableColumns {
  private TableColumns() {}

  /** The changes take the place of the kind while they are shown. */
  static List<TableColumn<TableLine, ?>> all(BooleanProperty withChanges) {
    TableColumn<TableLine, TableLine> kind =
        column(
            "Kind",
            57,
            Comparator.comparing(TableLine::kind, TableLine.KINDS),
            line -> line.kind().word());
    TableColumn<TableLine, TableLine> volume =
        figures("Volume", 84, TableLine::volume, Figures::measure);
    TableColumn<TableLine, TableLine> countChange =
        figures("Δ count", 66, line -> (double) line.countChange(), Figures::change);
    TableColumn<TableLine, TableLine> volumeChange =
        figures("Δ volume", 78, TableLine::volumeChange, Figures::change);
    volume.setCellFactory(unused -> new ShareCell());
    kind.visibleProperty().bind(withChanges.not());
    countChange.visibleProperty().bind(withChanges);
    volumeChange.visibleProperty().bind(withChanges);
    return List.of(
        column("Label", 84, Comparator.comparing(TableLine::label), line -> line.label()),
        kind,
        figures("Count", 72, line -> (double) line.count(), Figures::measure),
        countChange,
        volume,
        volumeChange);
  }

  private static TableColumn<TableLine, TableLine> figures(
      String title,
      double width,
      ToDoubleFunction<TableLine> figure,
      DoubleFunction<String> spelling) {
    TableColumn<TableLine, TableLine> column =
        column(
            title,
            width,
            Comparator.comparingDouble(figure),
            line -> spelling.apply(figure.applyAsDouble(line)));
    column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
    return column;
  }

  private static TableColumn<TableLine, TableLine> column(
      String title, double width, Comparator<TableLine> order, Function<TableLine, String> text) {
    TableColumn<TableLine, TableLine> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setComparator(order);
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(
        unused ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable TableLine line, boolean empty) {
                super.updateItem(line, empty);
                setText(line == null ? null : text.apply(line));
              }
            });
    return column;
  }

  /** A volume over a bar that shows its share. */
  private static final class ShareCell extends TableCell<TableLine, TableLine> {
    private final Region bar = new Region();

    ShareCell() {
      bar.setManaged(false);
      bar.getStyleClass().add("share");
    }

    @Override
    protected void updateItem(@Nullable TableLine line, boolean empty) {
      super.updateItem(line, empty);
      setText(line == null ? null : Figures.measure(line.volume()));
      requestLayout();
    }

    @Override
    protected void layoutChildren() {
      super.layoutChildren();
      if (!getChildren().contains(bar)) {
        getChildren().add(0, bar);
        bar.applyCss();
      }
      double width = getItem() == null ? 0 : getItem().share() * (getWidth() - 6);
      bar.resizeRelocate(getWidth() - 3 - width, 3, width, getHeight() - 6);
    }
  }
}
