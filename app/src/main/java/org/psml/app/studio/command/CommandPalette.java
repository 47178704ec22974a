package org.psml.app.studio.command;

import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.dialog.ModalLayer;

/** Finds a command by some of the words of its name, and runs it. */
public final class CommandPalette {
  private static final int PAGE = 10;

  private final ModalLayer overlay;
  private final Supplier<List<MenuCommand>> commands;
  private final TextField sought = new TextField();
  private final ListView<MenuCommand> found = new ListView<>();
  private List<MenuCommand> all = List.of();
  private Runnable close = () -> {};

  /** A palette that asks for the commands each time it opens. */
  public CommandPalette(ModalLayer overlay, Supplier<List<MenuCommand>> commands) {
    this.overlay = overlay;
    this.commands = commands;
    sought.setId("command");
    sought.setPromptText("Type a command, an example or a file");
    sought.setAccessibleText("Find a command");
    sought.textProperty().addListener((unused, old, now) -> search());
    sought.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    found.setId("commands");
    found.setAccessibleText("Commands");
    found.setFocusTraversable(false);
    found.setPlaceholder(new Label("No command has these words"));
    found.setCellFactory(unused -> new CommandCell());
    found.setOnMousePressed(event -> sought.requestFocus());
  }

  public void open() {
    if (!overlay.inUse().get()) {
      all = commands.get();
      sought.clear();
      search();
      VBox card = new VBox(sought, found);
      card.setId("palette");
      close = overlay.open(card, List.of(sought), () -> close.run());
    }
  }

  private void search() {
    found.getItems().setAll(MenuCommand.matching(all, sought.getText()));
    found.getSelectionModel().selectFirst();
    found.scrollTo(0);
  }

  private void pressed(KeyEvent event) {
    switch (event.getCode()) {
      case DOWN -> move(1);
      case UP -> move(-1);
      case PAGE_DOWN -> move(PAGE);
      case PAGE_UP -> move(-PAGE);
      case ENTER -> run(found.getSelectionModel().getSelectedItem());
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void move(int rows) {
    int row = found.getSelectionModel().getSelectedIndex() + rows;
    row = Math.max(0, Math.min(found.getItems().size() - 1, row));
    found.getSelectionModel().select(row);
    found.scrollTo(Math.max(0, row - PAGE / 2));
  }

  /** Runs once the keyboard is back where it was, since Paste and others act on that place. */
  private void run(@Nullable MenuCommand command) {
    if (command != null && !command.item().isDisable()) {
      close.run();
      Platform.runLater(command::run);
    }
  }

  private final class CommandCell extends ListCell<MenuCommand> {
    private final Label title = label("title");
    private final Label menus = label("menus");
    private final Label keys = label("keys");
    private final HBox row = new HBox(title, menus, keys);

    CommandCell() {
      setPrefWidth(0);
      menus.setMaxWidth(Double.MAX_VALUE);
      keys.setMinWidth(Region.USE_PREF_SIZE);
      HBox.setHgrow(menus, Priority.ALWAYS);
      setOnMouseClicked(event -> run(getItem()));
    }

    @Override
    protected void updateItem(@Nullable MenuCommand command, boolean empty) {
      super.updateItem(command, empty);
      setGraphic(command == null ? null : row);
      if (command != null) {
        MenuItem item = command.item();
        boolean isOn =
            (item instanceof CheckMenuItem check && check.isSelected())
                || (item instanceof RadioMenuItem radio && radio.isSelected());
        title.setText(command.title() + (isOn ? "  ✓" : ""));
        menus.setText(command.menus());
        keys.setText(item.getAccelerator() == null ? "" : item.getAccelerator().getDisplayText());
        row.setDisable(item.isDisable());
        setAccessibleText(command.title() + ", " + command.menus());
      }
    }

    private static Label label(String style) {
      Label label = new Label();
      label.setMnemonicParsing(false);
      label.getStyleClass().add(style);
      return label;
    }
  }
}
