package org.psml.ui.inspector.table;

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
import org.psml.ui.inspector.NumberText;

/** The columns of the table. Each holds the whole line, and sorts by its own part of it. */
final class VolumeColumns {
  private VolumeColumns() {}

  /** The changes take the place of the kind while they are shown. */
  static List<TableColumn<VolumeRow, ?>> all(BooleanProperty withChanges) {
    TableColumn<VolumeRow, VolumeRow> kind =
        column(
            "Kind",
            57,
            Comparator.comparing(VolumeRow::kind, VolumeRow.KINDS),
            line -> line.kind().word());
    TableColumn<VolumeRow, VolumeRow> volume =
        figures("Volume", 84, VolumeRow::volume, NumberText::measure);
    TableColumn<VolumeRow, VolumeRow> countChange =
        figures("Δ count", 66, line -> (double) line.countChange(), NumberText::change);
    TableColumn<VolumeRow, VolumeRow> volumeChange =
        figures("Δ volume", 78, VolumeRow::volumeChange, NumberText::change);
    volume.setCellFactory(unused -> new ShareCell());
    kind.visibleProperty().bind(withChanges.not());
    countChange.visibleProperty().bind(withChanges);
    volumeChange.visibleProperty().bind(withChanges);
    return List.of(
        column("Label", 84, Comparator.comparing(VolumeRow::label), line -> line.label()),
        kind,
        figures("Count", 72, line -> (double) line.count(), NumberText::measure),
        countChange,
        volume,
        volumeChange);
  }

  private static TableColumn<VolumeRow, VolumeRow> figures(
      String title,
      double width,
      ToDoubleFunction<VolumeRow> figure,
      DoubleFunction<String> spelling) {
    TableColumn<VolumeRow, VolumeRow> column =
        column(
            title,
            width,
            Comparator.comparingDouble(figure),
            line -> spelling.apply(figure.applyAsDouble(line)));
    column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
    return column;
  }

  private static TableColumn<VolumeRow, VolumeRow> column(
      String title, double width, Comparator<VolumeRow> order, Function<VolumeRow, String> text) {
    TableColumn<VolumeRow, VolumeRow> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setComparator(order);
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(
        unused ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable VolumeRow line, boolean empty) {
                super.updateItem(line, empty);
                setText(line == null ? null : text.apply(line));
              }
            });
    return column;
  }

  /** A volume over a bar that shows its share. */
  private static final class ShareCell extends TableCell<VolumeRow, VolumeRow> {
    private final Region bar = new Region();

    ShareCell() {
      bar.setManaged(false);
      bar.getStyleClass().add("share");
    }

    @Override
    protected void updateItem(@Nullable VolumeRow line, boolean empty) {
      super.updateItem(line, empty);
      setText(line == null ? null : NumberText.measure(line.volume()));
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
