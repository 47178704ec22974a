package org.psml.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.util.UndoUtils;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Span;
import org.psml.engine.tune.Lexeme;
import org.reactfx.Subscription;

/** A code area that mirrors a document, colours it, and leaves undo to it. */
final class CodeView extends CodeArea {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(900);

  final Document document;

  private final Documents documents;
  private final ChangeListener<String> follower = (unused, old, now) -> follow();
  private final Subscription typing;
  private Code code;
  private List<Diagnostic> problems = List.of();
  private List<Colouring.Mark> matches = List.of();
  private boolean following;
  private boolean caretMoved;
  private Consumer<Span> onCaretMoved = span -> {};
  private boolean repaintDue;
  private boolean disposed;
  private Object burst = new Object();
  private long lastTyped;
  private int lastTypedEnd;

  CodeView(Document document, Documents documents) {
    super(document.text());
    this.document = document;
    this.documents = documents;
    this.code = new Code(document.source());
    getUndoManager().close();
    setUndoManager(UndoUtils.noOpUndoManager());
    setEditable(!document.isReadOnly());
    setParagraphGraphicFactory(
        LineNumberFactory.get(this, digits -> "%" + Math.max(3, digits) + "s", null, null));
    setAccessibleText("Code of " + document.name());
    typing = plainTextChanges().subscribe(this::typed);
    document.textProperty().addListener(follower);
    caretPositionProperty()
        .addListener(
            (unused, old, now) -> {
              caretMoved |= !following;
              repaintSoon();
            });
    repaint();
  }

  Code code() {
    if (!code.source.text().equals(document.text())) {
      code = new Code(document.source());
    }
    return code;
  }

  /** Whether the text is being changed from outside, not by the user's hand in this area. */
  boolean isFollowing() {
    return following;
  }

  void setOnCaretMoved(Consumer<Span> listener) {
    onCaretMoved = listener;
  }

  /** Moves the caret or changes the text in a way that is not the user's doing. */
  void quietly(Runnable action) {
    following = true;
    try {
      action.run();
    } finally {
      following = false;
    }
  }

  /** Underlines those of some problems that are in this file. */
  void setProblems(List<Diagnostic> all) {
    List<Diagnostic> own =
        all.stream().filter(one -> one.span().source().path().equals(document.path())).toList();
    if (!own.equals(problems)) {
      problems = own;
      repaintSoon();
    }
  }

  List<Diagnostic> problemsAt(int offset) {
    return problems.stream()
        .filter(one -> underline(one).start() <= offset && offset < underline(one).end())
        .toList();
  }

  void setMatches(List<Colouring.Mark> found) {
    matches = found;
    repaintSoon();
  }

  /** Selects a stretch and scrolls it into view. */
  void reveal(int start, int end) {
    selectRange(end, start);
    int line = getCurrentParagraph();
    if (allParToVisibleParIndex(line).isEmpty()) {
      showParagraphAtTop(Math.max(0, line - 4));
    }
    requestFollowCaret();
  }

  /** Replaces the text as one step, and selects a stretch of the new one. */
  void rewrite(Rewrite rewrite) {
    if (isEditable()) {
      documents.typed(document, rewrite.text(), null);
      selectRange(rewrite.anchor(), rewrite.caret());
      requestFollowCaret();
    }
  }

  Rewrite state() {
    return new Rewrite(document.text(), getAnchor(), getCaretPosition());
  }

  @Override
  public void undo() {
    step(true);
  }

  @Override
  public void redo() {
    step(false);
  }

  private void step(boolean back) {
    Change change = documents.step(document, back);
    if (change != null) {
      reveal(change.insertedEnd(), change.insertedEnd());
    }
  }

  /** Keys struck in a row at one place are one step to undo. */
  private void typed(PlainTextChange change) {
    if (!following) {
      long now = System.nanoTime();
      boolean oneKey = change.getInserted().length() <= 1 && change.getRemoved().length() <= 1;
      if (!oneKey || now - lastTyped > PAUSE_NANOS || change.getRemovalEnd() != lastTypedEnd) {
        burst = new Object();
      }
      caretMoved = true;
      lastTyped = now;
      lastTypedEnd = change.getInsertionEnd();
      documents.typed(document, getContent().getText(), burst);
    }
    repaintSoon();
  }

  private void follow() {
    Change change = Change.between(getContent().getText(), document.text());
    if (!change.isEmpty()) {
      int anchor = change.map(getAnchor());
      int caret = change.map(getCaretPosition());
      quietly(
          () -> {
            replaceText(change.start(), change.removedEnd(), change.inserted());
            selectRange(anchor, caret);
          });
    }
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
    if (caretMoved) {
      caretMoved = false;
      onCaretMoved.accept(document.source().span(getCaretPosition(), getCaretPosition()));
    }
    List<Colouring.Mark> marks = new ArrayList<>(matches);
    problems.forEach(problem -> marks.add(underline(problem)));
    int bracket = code().touching(getCaretPosition(), token -> token.nesting() != 0);
    if (code.partner(bracket) >= 0) {
      for (Lexeme token : List.of(code.at(bracket), code.at(code.partner(bracket)))) {
        marks.add(new Colouring.Mark(token.start(), token.end(), "mark-bracket"));
      }
    }
    new Colouring(code, marks).applyTo(this);
  }

  /** A problem between two characters gets the last visible one before it. */
  private Colouring.Mark underline(Diagnostic problem) {
    Span span = Change.relocate(problem.span(), document.source());
    String style = problem.isError() ? "mark-error" : "mark-warning";
    if (!span.text().isBlank()) {
      return new Colouring.Mark(span.start(), span.end(), style);
    }
    int end = Math.max(1, document.text().substring(0, span.start()).stripTrailing().length());
    return new Colouring.Mark(end - 1, end, style);
  }

  @Override
  public void dispose() {
    disposed = true;
    typing.unsubscribe();
    document.textProperty().removeListener(follower);
    super.dispose();
  }
}
