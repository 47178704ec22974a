package org.psml.ui.editor.code;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.util.UndoUtils;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.base.TextChange;
import org.psml.engine.base.TextDiff;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.reactfx.Subscription;

/** A code area that mirrors a document, colours it, and leaves undo to it. */
public final class CodeView extends CodeArea {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);
  private static final int LINES_BEYOND_VIEW = 60;
  private static final int MOST_PATCHES = 100;

  /** The sets of marks, each of which has one owner. They last until the text changes. */
  public enum Layer {
    USES,
    MATCHES,
    POINTED
  }

  public final Document document;
  public final ProblemUnderlines underlines;
  private final Documents documents;
  private final Consumer<String> messages;
  private final ChangeListener<String> documentListener = (unused, old, now) -> syncFromDocument();
  private final Subscription typing;
  private final Map<Layer, List<TextMark>> layers = new EnumMap<>(Layer.class);
  private final List<Runnable> caretListeners = new ArrayList<>();
  private boolean programmatic;
  private boolean editing;
  private boolean caretMoved;
  private boolean repaintDue;
  private boolean disposed;
  private Object typingGesture = new Object();
  private long lastTyped;

  /** The first line in view at the last repaint, which follows every scroll. */
  private int paintedTop = -1;

  /** Whether the caret's line was in view at the last repaint, or has been revealed since. */
  private boolean caretInView;

  private int lastTypedEnd;

  public CodeView(Document document, Documents documents, Consumer<String> messages) {
    super(document.text());
    this.document = document;
    this.documents = documents;
    this.messages = messages;
    this.underlines = new ProblemUnderlines(document);
    getUndoManager().close();
    setUndoManager(UndoUtils.noOpUndoManager());
    setEditable(!document.isReadOnly());

    setParagraphGraphicFactory(
        LineNumberFactory.get(this, digits -> "%" + Math.max(3, digits) + "s", null, null));
    getStyleClass().add("code");
    setAccessibleText("Code of " + document.name());
    typing = plainTextChanges().subscribe(this::typed);
    document.textProperty().addListener(documentListener);
    caretPositionProperty()
        .addListener(
            (unused, old, now) -> {
              caretMoved |= !programmatic;
              repaintSoon();
            });
    estimatedScrollYProperty().addListener((unused, old, now) -> repaintSoon());
    heightProperty().addListener((unused, old, now) -> resized());
    repaint();
    showParagraphAtTop(0);
  }

  public TokenizedSource code() {
    return document.code();
  }

  public Span caretSpan() {
    return document.source().span(getCaretPosition(), getCaretPosition());
  }

  /** Hears, once things have settled, that the user has moved the caret or typed. */
  public void addCaretListener(Runnable listener) {
    caretListeners.add(listener);
  }

  /** Moves the caret or changes the text in a way that is not the user's doing. */
  public void programmatically(Runnable action) {
    boolean was = programmatic;
    programmatic = true;
    try {
      action.run();
    } finally {
      programmatic = was;
    }
  }

  /** Underlines those of some problems that are in this file. */
  public void setProblems(List<Diagnostic> all) {
    underlines.set(all);
    repaintSoon();
  }

  public void setMarks(Layer layer, List<TextMark> marks) {
    if (!marks.equals(layers.getOrDefault(layer, List.of()))) {
      layers.put(layer, marks);
      repaintSoon();
    }
  }

  /** Selects a stretch, with the caret at its start, and scrolls it into view. */
  public void reveal(int start, int end) {
    selectRange(end, start);
    int line = getCurrentParagraph();
    if (allParToVisibleParIndex(line).isEmpty()) {
      showParagraphAtTop(Math.max(0, line - 4));
    }
    showCaret();
    caretInView = true;
  }

  /** The character that the pointer is on, or -1. */
  public int characterUnder(MouseEvent event) {
    Point2D point = sceneToLocal(event.getSceneX(), event.getSceneY());
    int index = hit(point.getX(), point.getY()).getCharacterIndex().orElse(-1);
    return index >= 0
            && onScreen(index).filter(box -> event.getScreenX() >= box.getMinX() - 1).isPresent()
        ? index
        : -1;
  }

  /** Where the character at an offset is, or the caret would be at the end of a line. */
  public Optional<Bounds> onScreen(int offset) {
    String text = document.text();
    if (offset < text.length() && text.charAt(offset) != '\n') {
      return getCharacterBoundsOnScreen(offset, text.offsetByCodePoints(offset, 1));
    }
    return offset == 0 || text.charAt(offset - 1) == '\n'
        ? getCaretBounds()
        : onScreen(text.offsetByCodePoints(offset, -1))
            .map(last -> new BoundingBox(last.getMaxX(), last.getMinY(), 0, last.getHeight()));
  }

  /** Whether the text may be changed; if not, the user is told. */
  public boolean mayEdit() {
    if (!isEditable()) {
      messages.accept(document.name() + " is a standard grammar, which cannot be changed");
    }
    return isEditable();
  }

  /** Replaces the text as one step, and selects a stretch of the new one. */
  public void rewrite(EditorState state) {
    if (mayEdit()) {
      documents.typed(document, state.text(), null);
      selectRange(state.anchor(), state.caret());
      caretMoved = true;
      requestFollowCaret();
      repaintSoon();
    }
  }

  public EditorState state() {
    return new EditorState(document.text(), getAnchor(), getCaretPosition());
  }

  @Override
  public void undo() {
    undoOrRedo(true);
  }

  @Override
  public void redo() {
    undoOrRedo(false);
  }

  /** The caret goes to the nearest place that has changed. */
  private void undoOrRedo(boolean back) {
    Optional<Document> later = documents.blockingDocument(document, back);
    if (later.isPresent()) {
      messages.accept(
          "This step also changed " + later.get().name() + ": first undo what came after it there");
      return;
    }
    String before = document.text();
    int caret = getCaretPosition();
    try {
      documents.undoOrRedo(document, back);
    } catch (IOException fault) {
      messages.accept(
          "Cannot " + (back ? "undo" : "redo") + " the rename: " + Storage.reason(fault));
    }
    if (disposed) {
      return; // the step renamed this file, which now has a new tab
    }
    TextDiff diff = TextDiff.of(before, document.text());
    diff.changes().stream()
        .min(Comparator.comparingInt(change -> Math.abs(change.start() - caret)))
        .map(change -> diff.map(change.removedEnd()))
        .ifPresent(end -> reveal(end, end));
    caretMoved = true;
    repaintSoon();
  }

  /** Keys struck in a row at one place are one step to undo. */
  private void typed(PlainTextChange change) {
    if (!programmatic) {
      long now = System.nanoTime();
      boolean oneKey = change.getInserted().length() <= 1 && change.getRemoved().length() <= 1;
      boolean inRow =
          change.getRemovalEnd() == lastTypedEnd || change.getPosition() == lastTypedEnd;
      if (!oneKey || now - lastTyped > PAUSE_NANOS || !inRow) {
        typingGesture = new Object();
      }
      caretMoved = true;
      lastTyped = now;
      lastTypedEnd = change.getInserted().length() > 1 ? -1 : change.getInsertionEnd();
      editing = true;
      try {
        documents.typed(document, textAfter(change), typingGesture);
      } finally {
        editing = false;
      }
    }
  }

  /** Joining all lines is slow, and needed only when a change is one of several. */
  private String textAfter(PlainTextChange change) {
    String old = document.text();
    return old.length() + change.getNetLength() == getLength()
        ? new TextChange(change.getPosition(), change.getRemoved(), change.getInserted())
            .applyTo(old)
        : getContent().getText();
  }

  /** Scrolls to the caret, and sideways no further than it must. */
  void showCaret() {
    scrollXToPixel(0);
    requestFollowCaret();
  }

  /** Patches only what differs, so that the caret and the scroll position stay with their text. */
  private void syncFromDocument() {
    layers.clear();
    repaintSoon();
    if (editing) {
      return;
    }
    String shown = getContent().getText();
    TextDiff diff = TextDiff.of(shown, document.text());
    List<TextChange> patches =
        diff.changes().size() > MOST_PATCHES
            ? List.of(TextChange.between(shown, document.text()))
            : diff.changes();
    int anchor = diff.map(getAnchor());
    int caret = diff.map(getCaretPosition());
    int top = patches.size() < diff.changes().size() ? paintedTop : -1;
    programmatically(
        () -> {
          for (int i = patches.size() - 1; i >= 0; i--) {
            replaceText(
                patches.get(i).start(), patches.get(i).removedEnd(), patches.get(i).inserted());
          }
          selectRange(anchor, caret);
        });
    if (top >= 0) {
      showParagraphAtTop(Math.min(top, getParagraphs().size() - 1));
    }
  }

  /**
   * The first line in view, or -1. The place is kept by line, since positions in pixels are
   * estimates that a large patch upsets.
   */
  private int topLine() {
    if (getScene() == null || getHeight() == 0) {
      return -1;
    }
    layout(); // colouring a line discards its cell, and only a layout makes it visible again
    return getVisibleParagraphs().isEmpty() ? -1 : firstVisibleParToAllParIndex();
  }

  /** A pane that opens below the code must not hide the line that it was opened for. */
  private void resized() {
    if (caretInView) {
      requestFollowCaret();
    }
    repaintSoon();
  }

  private void repaintSoon() {
    if (!repaintDue) {
      repaintDue = true;
      Platform.runLater(this::repaint);
    }
  }

  private void repaint() {
    repaintDue = false;
    if (disposed) {
      return;
    }
    List<TextMark> marks = new ArrayList<>(underlines.marks());
    layers.values().forEach(marks::addAll);
    marks.addAll(TextMark.on(code().bracketsAt(getCaretPosition()), "mark-bracket"));
    int top = topLine();
    paintedTop = top;
    if (top >= 0) {
      caretInView = allParToVisibleParIndex(getCurrentParagraph()).isPresent();
    }
    SyntaxColouring.paint(
        this,
        Math.max(0, top - LINES_BEYOND_VIEW),
        Math.min(
            getParagraphs().size() - 1, top + getVisibleParagraphs().size() + LINES_BEYOND_VIEW),
        code(),
        marks);
    // Colouring all lines in view discards all their cells, and the area can then jump to its
    // start.
    if (top >= 0 && topLine() != top) {
      showParagraphAtTop(top);
    }
    if (caretMoved) {
      caretMoved = false;
      caretListeners.forEach(Runnable::run);
    }
  }

  @Override
  public void dispose() {
    disposed = true;
    typing.unsubscribe();
    document.textProperty().removeListener(documentListener);
    super.dispose();
  }
}
