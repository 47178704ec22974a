package org.psml.app.studio.project;

import static java.util.Objects.requireNonNull;
import static org.psml.ui.common.Menus.item;
import static org.psml.ui.common.Menus.line;
import static org.psml.ui.common.Widgets.button;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.psml.engine.tune.Lexeme;
import org.psml.ui.editor.document.DiskState;
import org.psml.ui.editor.document.Document;

/** The models and attribute files in the project's folder, and the commands on them. */
public final class FileListPanel {
  private static final PseudoClass DELETED = PseudoClass.getPseudoClass("deleted");

  public final BorderPane node = new BorderPane();

  private final TreeView<Path> tree = new TreeView<>();
  private final Map<Path, TreeItem<Path>> items = new HashMap<>();
  private final ProjectFiles files;
  private final FileCommands commands;
  private final ObservableValue<@Nullable Path> main;
  private final ObservableValue<@Nullable Document> front;

  /** A list that marks the model that runs, and selects the document in front. */
  public FileListPanel(
      ProjectFiles files,
      FileCommands commands,
      ObservableValue<@Nullable Path> main,
      ObservableValue<@Nullable Document> front) {
    this.files = files;
    this.commands = commands;
    this.main = main;
    this.front = front;
    tree.setId("files");
    tree.setAccessibleText("Files of the project");
    tree.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    tree.setCellFactory(unused -> new FileCell());
    tree.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    tree.setContextMenu(
        new ContextMenu(
            item("New Class…", commands::newClass),
            item("New Attribute File…", commands::newAttributeFile),
            line(),
            item("Duplicate…", onSelected(commands::duplicate)),
            item("Rename…", onSelected(commands::rename)),
            item("Delete…", onSelected(commands::delete))));
    HBox tools =
        new HBox(
            button(Feather.FILE_PLUS, "New class", commands::newClass),
            button(Feather.COPY, "Duplicate the file", onSelected(commands::duplicate)),
            button(Feather.EDIT_2, "Rename the file", onSelected(commands::rename)),
            button(Feather.TRASH_2, "Delete the file", onSelected(commands::delete)));
    tools.getStyleClass().add("file-tools");
    node.setCenter(tree);
    node.setTop(tools);
    files.addListener(this::fill);
    main.addListener((unused, old, now) -> tree.refresh());
    front.addListener((unused, old, now) -> selectFront());
  }

  /**
   * What a command of the File menu acts on: the row that has the keyboard, or the tab in front.
   */
  public Optional<Path> target() {
    return tree.isFocused() ? selected() : frontFile();
  }

  private Optional<Path> frontFile() {
    return Optional.ofNullable(front.getValue()).map(Document::path);
  }

  private Optional<Path> selected() {
    return Optional.ofNullable(tree.getSelectionModel().getSelectedItem())
        .map(TreeItem::getValue)
        .filter(files.states()::containsKey);
  }

  private Runnable onSelected(Consumer<Path> command) {
    return () -> selected().ifPresent(command);
  }

  private void pressed(KeyEvent event) {
    switch (event.getCode()) {
      case ENTER -> onSelected(commands::open).run();
      case F2 -> onSelected(commands::rename).run();
      case DELETE, BACK_SPACE -> onSelected(commands::delete).run();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void fill() {
    Path folder = files.folder();
    if (folder != null) {
      Optional<Path> before = selected();
      items.clear();
      items.put(folder, new TreeItem<>(folder));
      files.states().keySet().forEach(this::itemOf);
      items.values().forEach(item -> item.setExpanded(true));
      tree.setRoot(items.get(folder));
      before
          .filter(file -> tree.isFocused())
          .map(items::get)
          .ifPresentOrElse(tree.getSelectionModel()::select, this::selectFront);
    }
  }

  private void selectFront() {
    frontFile().map(items::get).ifPresent(tree.getSelectionModel()::select);
  }

  private TreeItem<Path> itemOf(Path path) {
    TreeItem<Path> item = items.get(path);
    if (item == null) {
      item = new TreeItem<>(path);
      itemOf(requireNonNull(path.getParent())).getChildren().add(item);
      items.put(path, item);
    }
    return item;
  }

  private final class FileCell extends TreeCell<Path> {
    FileCell() {
      setPrefWidth(0);
      setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
      setMnemonicParsing(false);
      setOnMouseClicked(
          event -> {
            if (event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
              onSelected(commands::open).run();
            }
          });
    }

    @Override
    protected void updateItem(@Nullable Path path, boolean empty) {
      super.updateItem(path, empty);
      DiskState state = path == null ? null : files.states().get(path);
      setText(path == null ? null : path.getFileName() + remark(state));
      setGraphic(path == null || state == null ? null : new FontIcon(iconOf(path, state)));
      pseudoClassStateChanged(DELETED, state == DiskState.DELETED);
    }

    private static String remark(@Nullable DiskState state) {
      return state == DiskState.DELETED
          ? " (deleted)"
          : state == DiskState.DAMAGED ? " (damaged)" : "";
    }

    private Feather iconOf(Path file, DiskState state) {
      if (state == DiskState.DELETED) {
        return Feather.X;
      }
      return file.equals(main.getValue())
          ? Feather.PLAY
          : Lexeme.isModelFile(file) ? Feather.FILE_TEXT : Feather.SLIDERS;
    }
  }
}
