package org.psml.ui.editor.manual;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.manual.Manual;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.WindowOpener;
import org.psml.ui.editor.widget.EditorControls;
import org.psml.ui.editor.widget.EditorStyles;
import org.psml.ui.editor.widget.MarkdownText;

/** The manual in a window of its own, with its contents, a search and the way back. */
final class ManualWindow {
  private static final KeyCombination FIND = KeyCombination.valueOf("Shortcut+F");
  private static final KeyCombination CLOSE = KeyCombination.valueOf("Shortcut+W");
  private static final KeyCombination BACK = KeyCombination.valueOf("Alt+Left");

  /** A place in the manual, with the share of its page that is scrolled away. */
  private record HistoryEntry(ManualPage page, double scrolled) {}

  private final List<ManualPage> pages;
  private final Stage stage = new Stage();
  private final TextField searchField = Widgets.field("manual-search", "Search the manual");
  private final ListView<ManualSearch.ContentsEntry> contents = new ListView<>();
  private final StackPane pageHolder = new StackPane();
  private final ScrollPane scroller = new ScrollPane(pageHolder);
  private final ObservableList<HistoryEntry> visited = FXCollections.observableArrayList();
  private final PauseTransition typingPause = new PauseTransition(Duration.millis(200));
  private ManualPage page;
  private @Nullable ManualPageView view;
  private String lastTopic = "";
  private boolean listing;

  /** A window whose text is sized by a style, as the code's is. */
  ManualWindow(List<ManualPage> pages, ObservableValue<String> style) {
    this.pages = pages;
    this.page = pages.get(0);
    Button back = EditorControls.symbolButton("←", "Back", this::back);
    back.disableProperty().bind(Bindings.isEmpty(visited));
    HBox top = new HBox(back, searchField);
    top.getStyleClass().add("search");
    VBox side = new VBox(top, contents);
    side.getStyleClass().add("side");
    VBox.setVgrow(contents, Priority.ALWAYS);
    contents.setId("manual-contents");
    contents.setAccessibleText("Contents");
    contents.setPlaceholder(new Label("Nothing found"));
    contents.setCellFactory(unused -> new ManualCell(() -> prose(null)));
    contents
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((unused, old, entry) -> chosen(entry));
    searchField.textProperty().addListener((unused, old, now) -> typingPause.playFromStart());
    typingPause.setOnFinished(event -> Platform.runLater(this::search));
    searchField.setOnAction(event -> contents.requestFocus());
    scroller.setId("manual-page");
    scroller.setAccessibleText("Page");
    scroller.setFitToWidth(true);
    scroller.setFocusTraversable(true);
    pageHolder.setAlignment(Pos.TOP_CENTER);
    BorderPane root = new BorderPane(scroller, null, null, null, side);
    root.getStyleClass().addAll("psml", "manual");
    root.getStylesheets()
        .addAll(
            EditorStyles.url(),
            requireNonNull(getClass().getResource("manual.css")).toExternalForm());
    root.styleProperty().bind(style);
    stage.setScene(new Scene(root));
    stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
  }

  /** Shows a topic, written as {@code page.md#heading} or with only one of the two. */
  void show(String topic) {
    // The text flows anew while the window finds its size, and that can move the heading away.
    WindowOpener.showCentred(stage, 1080, 820, () -> scrollTo(lastTopic));
    stage.toFront();
    stage.requestFocus();
    if (!searchField.getText().isEmpty()) {
      searchField.clear();
      typingPause.stop();
      view = null;
    }
    navigate(topic);
    scroller.requestFocus();
  }

  void close() {
    typingPause.stop();
    stage.hide();
  }

  private void pressed(KeyEvent event) {
    if (FIND.match(event)) {
      searchField.requestFocus();
      searchField.selectAll();
    } else if (BACK.match(event)) {
      back();
    } else if (event.getCode() == KeyCode.ESCAPE && !searchField.getText().isEmpty()) {
      searchField.clear();
    } else if (CLOSE.match(event) || event.getCode() == KeyCode.ESCAPE) {
      close();
    } else if (event.getCode() == KeyCode.DOWN && searchField.isFocused()) {
      contents.getSelectionModel().selectNext();
    } else {
      return;
    }
    event.consume();
  }

  private MarkdownText prose(@Nullable Consumer<String> links) {
    return new MarkdownText(links, ManualSearch.of(searchField.getText()).pattern());
  }

  private void navigate(String topic) {
    if (view != null) {
      visited.add(new HistoryEntry(page, scroller.getVvalue()));
    }
    scrollTo(topic);
  }

  private void scrollTo(String topic) {
    lastTopic = topic;
    String[] parts = topic.split("#", 2);
    ManualPage target =
        pages.stream().filter(one -> one.name().equals(parts[0])).findFirst().orElse(page);
    ManualPageView shown = view != null && target.equals(page) ? view : openPage(target);
    Optional<Region> heading = shown.heading(parts.length > 1 ? parts[1] : "");
    double hidden = pageHolder.getHeight() - scroller.getViewportBounds().getHeight();
    double top = heading.map(Region::getLayoutY).orElse(0.0);
    double hit =
        shown.node.lookupAll(".is-found").stream()
            .mapToDouble(found -> shown.node.sceneToLocal(found.localToScene(0, 0)).getY())
            .filter(y -> y >= top)
            .min()
            .orElse(top);
    double wanted =
        Math.max(top < 60 ? 0 : top, hit - scroller.getViewportBounds().getHeight() * 0.7);
    scroller.setVvalue(hidden > 0 ? Math.min(1, wanted / hidden) : 0);
    list(page.name() + "#" + (parts.length > 1 ? parts[1] : Manual.anchor(page.title())));
  }

  private ManualPageView openPage(ManualPage target) {
    page = target;
    view = new ManualPageView(target, prose(this::navigate));
    pageHolder.getChildren().setAll(view.node);
    stage.setTitle(target.title() + " – PSML Studio Manual");
    stage.getScene().getRoot().applyCss();
    stage.getScene().getRoot().layout();
    return view;
  }

  private void back() {
    if (!visited.isEmpty()) {
      HistoryEntry historyEntry = visited.remove(visited.size() - 1);
      scrollTo(historyEntry.page().name());
      scroller.setVvalue(historyEntry.scrolled());
    }
  }

  private void chosen(ManualSearch.@Nullable ContentsEntry entry) {
    if (entry != null && !listing) {
      Platform.runLater(() -> navigate(entry.section().topic()));
    }
  }

  private void search() {
    ManualSearch search = ManualSearch.of(searchField.getText());
    List<ManualSearch.ContentsEntry> found =
        search.words().isEmpty() ? List.of() : search.in(pages);
    double scrolled = scroller.getVvalue();
    fill(found, "");
    view = null;
    if (found.isEmpty()) {
      scrollTo(page.name());
      scroller.setVvalue(scrolled);
    } else {
      scrollTo(found.get(0).section().topic());
    }
  }

  /** Lists the pages, with the headings of this one, unless the list holds a search's results. */
  private void list(String topic) {
    fill(
        searchField.getText().isBlank()
            ? pages.stream()
                .flatMap(
                    one -> one.sections().stream().limit(one.equals(page) ? Long.MAX_VALUE : 1))
                .map(section -> new ManualSearch.ContentsEntry(section, ""))
                .toList()
            : List.copyOf(contents.getItems()),
        topic);
  }

  private void fill(List<ManualSearch.ContentsEntry> entries, String topic) {
    listing = true;
    if (!entries.equals(contents.getItems())) {
      contents.getItems().setAll(entries);
    }
    contents.getSelectionModel().clearSelection();
    entries.stream()
        .filter(entry -> entry.section().topic().equals(topic))
        .findFirst()
        .ifPresent(contents.getSelectionModel()::select);
    listing = false;
  }
}
