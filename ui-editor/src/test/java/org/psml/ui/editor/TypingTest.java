package org.psml.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Span;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.problems.MessageTabs;
import org.psml.ui.editor.widget.PlatformKeys;

class TypingTest extends EditorWindowCase {
  @Test
  void typedCodeIsColouredAndUndoneAndRedone() {
    Document document = open("M.psm", model("¦"));
    type("int a;");
    shows("int a;¦");
    soon(() -> assertThat(stylesOf("int a")).contains("token-type"));
    soon(() -> assertThat(words(".tab")).contains("M.psm •"));
    while (get(() -> document.dirty().get())) {
      String before = get(document::text);
      press("Shortcut+Z");
      soon(() -> assertThat(document.text()).isNotEqualTo(before));
    }
    shows("{\n¦\n}");
    press("Shortcut+Shift+Z");
    shows("{\ni");
  }

  @Test
  void enterTabAndClosingBracesLookAfterTheIndent() {
    open("M.psm", model("    void f() { // why¦"));
    type("\n;\n}");
    shows("// why\n        ;\n    }¦");
    type("{}");
    press("Left");
    type("\n");
    shows("}{\n        ¦\n    }");
    press("Backspace");
    shows("}{\n    ¦\n");
    press("Tab");
    shows("}{\n        ¦\n");
  }

  @Test
  void linesAreCommentedMovedAndDuplicated() {
    open("M.psm", model("  ¦int a;\n  int b;"));
    press("Shortcut+Slash");
    shows("  // ¦int a;\n  int b;");
    press("Shortcut+Slash");
    press(PlatformKeys.keys("Ctrl+Shift+Down", "Alt+Shift+Down"));
    shows("  int b;\n  ¦int a;");
    press("Shortcut+Shift+D");
    shows("  int a;\n  ¦int a;");
    press("Shortcut+Close Bracket");
    shows("  int a;\n      ¦int a;");
  }

  @Test
  void theBracketAtTheCaretAndItsPartnerAreMarked() {
    open("M.psm", model("int a = ¦(1 + \")\".length() + 2);"));
    soon(() -> assertThat(stylesOf(");")).contains("mark-bracket"));
    press("Shortcut+Back Slash");
    shows("2¦);");
  }

  @Test
  void formatKeepsTheCaretAtItsWordAndIsOneStep() {
    Document document = open("M.psm", model("int a=1;int ¦b=2;"));
    press("Shortcut+Shift+F");
    shows("    int a = 1;\n    int ¦b = 2;");
    press("Shortcut+Z");
    soon(() -> assertThat(document.dirty().get()).isFalse());
    type("(");
    press("Shortcut+Shift+F");
    says("Cannot format, since line 3");
  }

  @Test
  void findStepsRoundTheMatchesAndReplaceAllIsOneStep() {
    Document document = open("M.psm", model("int ab; int abc; // 🧱 Ab"));
    press("Shortcut+H");
    type("ab");
    soon(() -> assertThat(words("#matches")).isEqualTo("1/3"));
    soon(() -> assertThat(stylesOf("abc")).contains("mark-match"));
    press("Shift+Enter");
    shows("🧱 ¦Ab");
    click(".toggle-button", "W");
    soon(() -> assertThat(words("#matches")).isEqualTo("2/2"));
    robot.clickOn("#replacement");
    type("$1");
    click(".button", "All");
    shows("int $1; int abc; // 🧱 $1");
    press("Esc");
    soon(() -> assertThat(view().isFocused()).isTrue());
    press("Shortcut+Z");
    soon(() -> assertThat(document.dirty().get()).isFalse());
  }

  @Test
  void aProblemIsUnderlinedListedAndSelectedAfterAnEmojiAndEditsOnBothSides() {
    Document document = open("M.psm", rules("/* 🧱🧱 */ a :: {bricc};\nbrick :: {terminal};"));
    derive();
    run(
        () -> {
          MessageTabs messages = new MessageTabs(editor.problems(), editor::reveal);
          TabPane below = new TabPane(messages.problemsTab());
          below.setPrefHeight(120);
          root.setBottom(below);
          documents.change(
              Map.of(document.path(), "// 🧱 one\n" + document.text() + "// bricc"), null);
        });
    soon(() -> assertThat(stylesOf("bricc")).contains("mark-error"));
    soon(() -> assertThat(stylesOf("{bricc")).doesNotContain("mark-error"));
    click("#problems .is-message", "there is no rule");
    shows("{¦bricc}");
    assertThat(get(() -> view().getSelectedText())).isEqualTo("bricc");
  }

  @Test
  void anEmojiIsOneCharacterToTheKeys() {
    open("M.psm", model("// a🧱🧲¦"));
    press("Left");
    press("Backspace");
    shows("// a¦🧲\n");
  }

  @Test
  void theCaretIsReportedForTheUsersMovesButNotForReveal() {
    Document document = open("M.psm", model("¦int a;"));
    List<Span> heard = new CopyOnWriteArrayList<>();
    run(() -> editor.caret().addListener((unused, old, now) -> heard.add(now)));
    run(() -> editor.reveal(document.source().span(7, 10)));
    press("Delete");
    soon(() -> assertThat(heard).containsExactly(document.source().span(7, 7)));
    assertThat(get(document::text)).startsWith("import .*;");
  }

  @Test
  void aLongFileIsColouredWhereverItIsLookedAt() {
    open("M.psm", model("¦\n" + "int a;\n".repeat(5000) + "double last;"));
    press("Shortcut+End");
    soon(() -> assertThat(stylesOf("double")).contains("token-type"));
    press("Shortcut+G");
    type("3\n/*");
    shows("/*¦");
    press("Shortcut+End");
    soon(() -> assertThat(stylesOf("double")).containsExactly("token-comment"));
  }

  @Test
  void aLongFileOpensAtItsTopAndStaysPutWhenItIsEditedFromOutside() {
    String text = model("int a;\n".repeat(300));
    Path file = write("M.psm", text);
    get(() -> documents.open(file));
    soon(() -> assertThat(view().allParToVisibleParIndex(0)).contains(0));
    run(() -> view().showParagraphAtTop(150));
    soon(() -> assertThat(view().firstVisibleParToAllParIndex()).isEqualTo(150));
    for (String changed :
        List.of(text.replace("std", "own") + "//", text.replace("int a", "int b"))) {
      run(() -> documents.change(Map.of(file, changed), null));
      shows(changed);
      soon(() -> assertThat(view().firstVisibleParToAllParIndex()).isBetween(149, 151));
    }
  }

  @Test
  void theCodesSizeCanBeSet() {
    open("M.psm", model("int a;"));
    double before = at("int a").getY() - at("import").getY();
    run(() -> editor.setCodeSize(26));
    soon(
        () -> assertThat(view().onScreen(0).orElseThrow().getHeight()).isGreaterThan(0.8 * before));
  }

  @Test
  void everyControlHasANameAndTheKeyboardCanLeaveTheCode() {
    Document other = open("N.psm", "");
    open("M.psm", model("¦"));
    press("Shortcut+H");
    soon(
        () ->
            assertThat(
                    visible(
                        ".editor .text-field, .editor .button, .editor .toggle-button, .editor .code-area"))
                .hasSize(11)
                .allMatch(node -> !node.getAccessibleText().isBlank()));
    press("Esc");
    run(() -> root.setBottom(new Button("Next")));
    press("Esc");
    press("Tab");
    soon(() -> assertThat(root.getBottom().isFocused()).isTrue());
    shows("{\n¦\n}");
    press("Ctrl+Page Up");
    soon(() -> assertThat(view().isFocused() && view().document.equals(other)).isTrue());
  }

  /** On macOS the system menu fires an item even after the code has handled its shortcut. */
  @Test
  void aShortcutActsOnceIfTheMenuFiresForItToo() {
    open("M.psm", model("¦"));
    MenuItem paste =
        get(
            () ->
                editor.editItems().stream()
                    .filter(item -> "Paste".equals(item.getText()))
                    .findFirst()
                    .orElseThrow());
    boolean mac = PlatformKeys.SHORTCUT.equals("Cmd");
    run(
        () -> {
          Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "x"));
          view()
              .fireEvent(
                  new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.V, false, !mac, false, mac));
          paste.fire();
        });
    shows("{\nx¦\n");
    run(paste::fire);
    shows("{\nxx¦\n");
  }

  /** Colouring discards the cells of the lines, and with them what the area knows of its place. */
  @Test
  void aLongFileStaysPutWhenItIsRewrittenRightAfterItWasColoured() {
    String text = model("int a;\n".repeat(300));
    Document document = open("M.psm", text);
    run(() -> view().showParagraphAtTop(150));
    soon(() -> assertThat(view().firstVisibleParToAllParIndex()).isEqualTo(150));
    run(
        () -> {
          view().clearStyle(0, text.length());
          documents.change(Map.of(document.path(), text.replace("int a", "int b")), null);
        });
    soon(() -> assertThat(view().firstVisibleParToAllParIndex()).isBetween(149, 151));
  }
}
