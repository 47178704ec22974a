package org.psml.ui.editor.find;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.TextChange;
import org.psml.engine.base.TextDiff;
import org.psml.engine.base.Wording;
import org.psml.ui.common.Widgets;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.code.EditorState;
import org.psml.ui.editor.code.TextMark;
import org.psml.ui.editor.widget.EditorControls;

/** Finds and replaces in the file in front. */
public final class FindBar {
  public final VBox node = new VBox();
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final BooleanProperty replacing = new SimpleBooleanProperty();
  private final TextField searchField = Widgets.field("find", "Find");
  private final TextField replacement = Widgets.field("replacement", "Replace with");
  private final ToggleButton matchesCase = EditorControls.toggle("Aa", "Match case");
  private final ToggleButton wholeWords = EditorControls.toggle("W", "Whole words");
  private final ToggleButton isPattern = EditorControls.toggle(".*", "Regular expression");
  private final Label count = new Label();
  private final Label errorLabel = Widgets.wrappingLabel();
  private final Consumer<String> messages;
  private final ChangeListener<String> edited =
      (unused, old, now) -> Platform.runLater(this::highlightMatches);
  private @Nullable CodeView view;

  public FindBar(Consumer<String> messages) {
    this.messages = messages;
    count.setId("matches");
    count.setMinWidth(Region.USE_PREF_SIZE);
    errorLabel.getStyleClass().add("trouble");
    HBox replaceRow =
        new HBox(
            replacement,
            Widgets.button("Replace", "Replace this match", this::replace),
            Widgets.button("All", "Replace all matches", this::replaceAll));
    Widgets.showWhile(replaceRow, replacing);
    HBox findRow =
        new HBox(
            searchField,
            count,
            matchesCase,
            wholeWords,
            isPattern,
            EditorControls.symbolButton("↑", "Previous match", () -> step(false)),
            EditorControls.symbolButton("↓", "Next match", () -> step(true)),
            EditorControls.symbolButton("×", "Close the search", this::close));
    node.getChildren().addAll(findRow, replaceRow, errorLabel);
    node.getStyleClass().add("bar");
    Widgets.showWhile(node, open);
    Widgets.onEscape(node, this::close);
    List.of(
            searchField.textProperty(),
            matchesCase.selectedProperty(),
            wholeWords.selectedProperty(),
            isPattern.selectedProperty())
        .forEach(option -> option.addListener((unused, old, now) -> selectFirstMatch()));
    searchField.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    replacement.setOnAction(event -> replace());
  }

  /** Works on another view from now on. */
  public void attachTo(@Nullable CodeView next) {
    if (view != null) {
      view.document.textProperty().removeListener(edited);
      view.setMarks(CodeView.Layer.MATCHES, List.of());
    }
    view = next;
    if (next != null) {
      next.document.textProperty().addListener(edited);
    }
    highlightMatches();
  }

  /** Opens the bar, with any words that are selected. */
  public void open(boolean withReplace) {
    if (view != null) {
      String selected = view.getSelectedText();
      if (view.isFocused() && !selected.isEmpty() && !selected.contains("\n")) {
        searchField.setText(
            isPattern.isSelected()
                ? selected.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0")
                : selected);
      }
      open.set(true);
      replacing.set(withReplace);
      searchField.requestFocus();
      searchField.selectAll();
      highlightMatches();
    }
  }

  public void close() {
    if (open.get()) {
      open.set(false);
      highlightMatches();
      Optional.ofNullable(view).ifPresent(Node::requestFocus);
    }
  }

  /** Selects the next match or the one before, and goes round at the ends. */
  public void step(boolean forward) {
    if (searchField.getText().isEmpty()) {
      open(replacing.get());
    } else if (view != null) {
      open.set(true);
      select(view, view.getSelection().getStart() + (forward && isOnMatch(view) ? 1 : 0), forward);
    }
  }

  private void pressed(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER) {
      step(!event.isShiftDown());
      event.consume();
    } else if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && replacing.get()) {
      replacement.requestFocus();
      event.consume();
    }
  }

  private void selectFirstMatch() {
    if (view != null && open.get()) {
      select(view, view.getSelection().getStart(), true);
    }
  }

  private void select(CodeView in, int from, boolean forward) {
    List<TextChange> all = matches(in, "");
    int before = (int) all.stream().filter(match -> match.start() < from).count();
    if (!all.isEmpty()) {
      TextChange match = all.get(Math.floorMod(forward ? before : before - 1, all.size()));
      in.reveal(match.start(), match.removedEnd());
    }
    highlightMatches();
  }

  private boolean isOnMatch(CodeView in) {
    return selected(in, matches(in, "")) >= 0;
  }

  private static int selected(CodeView in, List<TextChange> matches) {
    IndexRange range = in.getSelection();
    return IntStream.range(0, matches.size())
        .filter(
            i ->
                matches.get(i).start() == range.getStart()
                    && matches.get(i).removedEnd() == range.getEnd())
        .findFirst()
        .orElse(-1);
  }

  private void highlightMatches() {
    if (view != null) {
      List<TextChange> all = open.get() ? matches(view, "") : List.of();
      view.setMarks(
          CodeView.Layer.MATCHES,
          all.stream()
              .map(one -> new TextMark(one.start(), one.removedEnd(), "mark-match"))
              .toList());
      int place = selected(view, all);
      count.setText(
          searchField.getText().isEmpty()
              ? ""
              : all.isEmpty() ? "none" : (place < 0 ? "" : (place + 1) + "/") + all.size());
    }
  }

  private List<TextChange> matches(CodeView in, String replacedBy) {
    try {
      errorLabel.setText("");
      return new TextSearch(
              searchField.getText(),
              matchesCase.isSelected(),
              wholeWords.isSelected(),
              isPattern.isSelected())
          .findAll(in.document.text(), replacedBy);
    } catch (TextSearch.InvalidSearchException invalid) {
      errorLabel.setText(invalid.getMessage());
      return List.of();
    }
  }

  /** Replaces the match that is selected, if one is, and selects the next. */
  private void replace() {
    List<TextChange> all = view == null ? List.of() : matches(view, replacement.getText());
    if (view != null && !all.isEmpty()) {
      int place = selected(view, all);
      if (place >= 0) {
        TextChange match = all.get(place);
        view.rewrite(
            new EditorState(
                match.applyTo(view.document.text()), match.insertedEnd(), match.insertedEnd()));
      }
      select(view, view.getSelection().getStart(), true);
    }
  }

  private void replaceAll() {
    List<TextChange> all = view == null ? List.of() : matches(view, replacement.getText());
    if (view != null && !all.isEmpty() && view.mayEdit()) {
      int caret = new TextDiff(all).map(view.getCaretPosition());
      view.rewrite(new EditorState(new TextDiff(all).applyTo(view.document.text()), caret, caret));
      messages.accept("Replaced in " + Wording.count(all.size(), "place"));
    }
  }
}
