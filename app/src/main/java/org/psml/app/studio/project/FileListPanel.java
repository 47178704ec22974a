package org.psml.app.studio.project;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.psml.engine.tune.Lexeme;

/** The models and attribute files in the project's folder. */
public final class FileListPanel {
  private static final int MOST_LEVELS = 4;
  private static final int MOST_ENTRIES = 5000;

  public final TreeView<Path> tree = new TreeView<>();

  private final ObservableValue<@Nullable Path> main;
  private List<Path> shown = List.of();

  public FileListPanel(ObservableValue<@Nullable Path> main, Consumer<Path> open) {
    this.main = main;
    tree.setId("files");
    tree.setAccessibleText("Files of the project");
    tree.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    tree.setCellFactory(unused -> new FileCell(open));
    tree.setOnKeyPressed(
        event -> {
          TreeItem<Path> item = tree.getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.ENTER && item != null && item.isLeaf()) {
            open.accept(item.getValue());
          }
        });
    main.addListener((unused, old, now) -> tree.refresh());
  }

  /** The files that the studio edits, nearest first. A huge folder is read only in part. */
  static List<Path> filesBelow(Path folder) {
    List<Path> files = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(folder));
    for (int seen = 0; !folders.isEmpty() && seen < MOST_ENTRIES; ) {
      for (Path entry : entriesOf(folders.remove())) {
        seen++;
        if (Lexeme.isModelFile(entry) || entry.toString().endsWith(".properties")) {
          files.add(entry);
        } else if (entry.getNameCount() - folder.getNameCount() < MOST_LEVELS
            && Files.isDirectory(entry)) {
          folders.add(entry);
        }
      }
    }
    return files;
  }

  private static List<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .limit(MOST_ENTRIES)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  public void show(Path folder, List<Path> files) {
    if (tree.getRoot() == null
        || !folder.equals(tree.getRoot().getValue())
        || !files.equals(shown)) {
      shown = files;
      Map<Path, TreeItem<Path>> items = new HashMap<>();
      items.put(folder, new TreeItem<>(folder));
      files.forEach(file -> itemOf(file, items));
      items.values().forEach(item -> item.setExpanded(true));
      tree.setRoot(items.get(folder));
    }
  }

  private static TreeItem<Path> itemOf(Path path, Map<Path, TreeItem<Path>> items) {
    TreeItem<Path> item = items.get(path);
    if (item == null) {
      item = new TreeItem<>(path);
      itemOf(requireNonNull(path.getParent()), items).getChildren().add(item);
      items.put(path, item);
    }
    return item;
  }

  private final class FileCell extends TreeCell<Path> {
    FileCell(Consumer<Path> open) {
      setPrefWidth(0);
      setOnMouseClicked(
          event -> {
            if (!isEmpty() && shown.contains(getItem())) {
              open.accept(getItem());
            }
          });
    }

    @Override
    protected void updateItem(@Nullable Path path, boolean empty) {
      super.updateItem(path, empty);
      setText(path == null ? null : String.valueOf(path.getFileName()));
      setGraphic(path == null || !shown.contains(path) ? null : new FontIcon(iconOf(path)));
    }

    private Feather iconOf(Path file) {
      return file.equals(main.getValue())
          ? Feather.PLAY
          : Lexeme.isModelFile(file) ? Feather.FILE_TEXT : Feather.SLIDERS;
    }
  }
}
