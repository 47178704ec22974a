package org.psml.ui.editor.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.psml.engine.assist.Assistant;
import org.psml.engine.assist.Proposals;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.widget.MarkdownText;

/** The list of what could be written at the caret. It opens by itself while a name is typed. */
public final class CompletionPopup {
  private static final int ROWS = 8;
  private static final Set<NameKind> FOLLOW_A_BRACKET =
      Set.of(
          NameKind.TYPE,
          NameKind.AXIS,
          NameKind.FACES,
          NameKind.KEY,
          NameKind.MATERIAL,
          NameKind.FILE,
          NameKind.GROUP);

  /** Why the list is looked at again. */
  private enum Cause {
    CARET,
    /** The start of an argument: only a choice of words is worth showing. */
    ARGUMENT,
    NAME,
    REQUEST
  }

  private final CodeView view;
  private final Assistant assistant;
  private final CodePopup popup;
  private Proposals proposals = new Proposals(0, 0, List.of());
  private Cause cause = Cause.CARET;

  private int chosen;
  private int top;

  public CompletionPopup(CodeView view, Assistant assistant) {
    this.view = view;
    this.assistant = assistant;
    this.popup = new CodePopup(view, "completion");
    view.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    view.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
    view.addCaretListener(this::refresh);
  }

  /** Opens the list, and says whether there is anything in it. */
  public boolean open() {
    cause = Cause.REQUEST;
    refresh();
    return isOpen();
  }

  public boolean isOpen() {
    return popup.isShowing();
  }

  public void close() {
    popup.hide();
  }

  /** The help on the proposal that is picked out. */
  public Optional<HelpText> help() {
    return isOpen() ? Optional.of(proposals.all().get(chosen).help().get()) : Optional.empty();
  }

  private void typed(KeyEvent event) {
    String key = event.getCharacter();
    boolean isCommand = event.isMetaDown() || event.isControlDown() != event.isAltDown();
    if (key.isEmpty() || Character.isISOControl(key.charAt(0)) || isCommand) {
      return;
    }
    if (Character.isJavaIdentifierPart(key.codePointAt(0)) || "@.".contains(key)) {
      cause = Cause.NAME;
    } else if (!(isOpen() && "/-".contains(key))) {
      cause = "( \"".contains(key) ? Cause.ARGUMENT : Cause.CARET;
      close();
    }
  }

  private void refresh() {
    Cause why = cause;
    cause = Cause.CARET;
    if ((why == Cause.CARET && !isOpen()) || !view.isEditable() || !view.isFocused()) {
      return;
    }
    int caret = view.getCaretPosition();
    Proposals now = assistant.complete(view.code(), caret);
    List<Proposals.Proposal> all = now.all();
    boolean isWanted =
        !all.isEmpty()
            && switch (why) {
              case CARET -> now.start() == proposals.start() && !isWritten(now);
              case ARGUMENT ->
                  view.code().isModel()
                      && now.start() == now.end()
                      && FOLLOW_A_BRACKET.contains(all.get(0).kind());
              case NAME -> !isWritten(now);
              case REQUEST -> true;
            };
    proposals = now;
    if (isWanted) {
      top = 0;
      pick(0);
    } else {
      close();
    }
  }

  /** Whether the best proposal is there already, so that Enter should start a line. */
  private boolean isWritten(Proposals now) {
    return now.all().get(0).name().equals(view.getText(now.start(), now.end()));
  }

  private void pressed(KeyEvent event) {
    if (isOpen() && cause != Cause.CARET) {
      refresh(); // keys can come faster than the list follows
    }
    if (!isOpen() && (event.getCode().isWhitespaceKey() || event.getCode().isNavigationKey())) {
      cause = Cause.CARET; // the name that was being typed has been left
    }
    if (!isOpen() || event.isShortcutDown() || event.isAltDown() || event.isShiftDown()) {
      return;
    }
    int count = proposals.all().size();
    switch (event.getCode()) {
      case DOWN -> pick((chosen + 1) % count);
      case UP -> pick((chosen + count - 1) % count);
      case PAGE_DOWN -> pick(Math.min(count - 1, chosen + ROWS));
      case PAGE_UP -> pick(Math.max(0, chosen - ROWS));
      case ENTER, TAB -> accept(chosen);
      case ESCAPE -> close();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void pick(int index) {
    chosen = index;
    top = Math.max(Math.min(top, index), index - ROWS + 1);
    int count = proposals.all().size();
    VBox rows = new VBox();
    rows.getStyleClass().add("proposals");
    IntStream.range(top, Math.min(count, top + ROWS)).forEach(i -> rows.getChildren().add(row(i)));
    rows.setOnScroll(
        event ->
            pick(Math.max(0, Math.min(count - 1, chosen - (int) Math.signum(event.getDeltaY())))));
    List<Node> help = CodePopup.parts(proposals.all().get(chosen).help().get());
    String place = count > ROWS ? (chosen + 1) + " of " + count + "  ·  " : "";
    help.add(new TextFlow(MarkdownText.styled(place + "Enter or Tab to insert", "is-aside")));
    popup.show(proposals.start(), List.of(rows, CodePopup.section(help)));
  }

  private Node row(int index) {
    Proposals.Proposal proposal = proposals.all().get(index);
    Label name = new Label(proposal.name());
    name.setMnemonicParsing(false);
    name.getStyleClass().add("name");
    name.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(name, Priority.ALWAYS);
    Label kind = new Label(proposal.kind().word());
    kind.getStyleClass().add("kind");
    kind.setMinWidth(Region.USE_PREF_SIZE);
    HBox row = new HBox(name, kind);
    row.getStyleClass().add("proposal");
    row.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), index == chosen);
    row.setAccessibleRole(AccessibleRole.LIST_ITEM);
    row.setAccessibleText(proposal.name() + ", " + proposal.kind().word());
    row.setOnMouseClicked(event -> accept(index));
    return row;
  }

  /** The text may have changed since the list was made, so the place is found again. */
  private void accept(int index) {
    String text = proposals.all().get(index).text();
    Proposals now = assistant.complete(view.code(), view.getCaretPosition());
    close();
    if (!now.all().isEmpty()) {
      cause = text.endsWith("(") ? Cause.ARGUMENT : Cause.CARET;
      view.rewrite(view.state().replacing(now.start(), now.end(), text, text.length()));
    }
  }
}
