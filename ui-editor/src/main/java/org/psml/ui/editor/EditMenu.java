package org.psml.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import org.psml.ui.common.Menus;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.find.FindBar;
import org.psml.ui.editor.widget.PlatformKeys;
import org.psml.ui.editor.widget.ShortcutEchoFilter;

/** The editor's commands, with their shortcuts. */
record EditMenu(Editor editor, CodeActions actions, FindBar find, ShortcutEchoFilter echoes) {
  List<MenuItem> items() {
    return List.of(
        item(
            "Undo",
            "Shortcut+Z",
            () -> inBoxOr(TextInputControl::isUndoable, TextInputControl::undo, editor::undo)),
        item(
            "Redo",
            "Shortcut+Shift+Z",
            () -> inBoxOr(TextInputControl::isRedoable, TextInputControl::redo, editor::redo)),
        Menus.line(),
        cut("Shortcut+X"),
        copy("Shortcut+C"),
        paste("Shortcut+V"),
        onText("Select All", "Shortcut+A", TextInputControl::selectAll, CodeView::selectAll),
        Menus.line(),
        item("Find…", "Shortcut+F", () -> find.open(false)),
        item("Find Next", PlatformKeys.keys("F3", "Shortcut+G"), () -> find.step(true)),
        item(
            "Find Previous",
            PlatformKeys.keys("Shift+F3", "Shortcut+Shift+G"),
            () -> find.step(false)),
        item("Replace…", PlatformKeys.keys("Shortcut+H", "Shortcut+Alt+F"), () -> find.open(true)),
        Menus.line(),
        onTab("Complete", "Ctrl+Space", actions::complete),
        onTab("Explain", "Shift+F1", actions::explain),
        onTab("Rename…", "F2", actions::rename),
        onTab("Format File", "Shortcut+Shift+F", actions::format),
        onView(
            "Toggle Comment",
            "Shortcut+Slash",
            view -> view.rewrite(view.state().commentToggled())),
        Menus.menu(
            "Lines",
            onView(
                "Indent",
                "Shortcut+Close Bracket",
                view -> view.rewrite(view.state().linesIndented())),
            onView(
                "Outdent", "Shortcut+Open Bracket", view -> view.rewrite(view.state().outdented())),
            onView(
                "Duplicate", "Shortcut+Shift+D", view -> view.rewrite(view.state().duplicated())),
            // Openbox takes Alt+Shift with an arrow for itself, and Windows switches layouts on
            // Alt+Shift.
            onView(
                "Move Up",
                PlatformKeys.keys("Ctrl+Shift+Up", "Alt+Shift+Up"),
                view -> view.rewrite(view.state().moved(false))),
            onView(
                "Move Down",
                PlatformKeys.keys("Ctrl+Shift+Down", "Alt+Shift+Down"),
                view -> view.rewrite(view.state().moved(true)))),
        Menus.menu(
            "Number",
            onTab("Increase", "Alt+Up", tab -> actions.stepNumber(tab, 1)),
            onTab("Decrease", "Alt+Down", tab -> actions.stepNumber(tab, -1))),
        Menus.menu(
            "Go To",
            onTab("Definition", "F12", actions::goToDefinition),
            item("Back", PlatformKeys.keys("Alt+Left", "Ctrl+Minus"), editor::goBack),
            onTab("Line…", PlatformKeys.keys("Shortcut+G", "Ctrl+G"), actions::goToLine),
            onTab("Matching Bracket", "Shortcut+Back Slash", actions::goToBracket),
            item("Next Problem", "F4", editor::goToNextProblem),
            item("Next File", "Ctrl+Page Down", () -> editor.switchTab(1)),
            item("Previous File", "Ctrl+Page Up", () -> editor.switchTab(-1))),
        Menus.line(),
        Menus.check("Wrap Long Lines", "", editor.wrapsLines()));
  }

  /** The menu of the right mouse button. */
  ContextMenu context() {
    return new ContextMenu(
        onTab("Go to Definition", "", actions::goToDefinition),
        onTab("Rename…", "", actions::rename),
        onTab("Format File", "", actions::format),
        Menus.line(),
        cut(""),
        copy(""),
        paste(""));
  }

  private MenuItem cut(String keys) {
    return onText("Cut", keys, TextInputControl::cut, ifEditable(CodeView::cut));
  }

  private MenuItem copy(String keys) {
    return onText("Copy", keys, TextInputControl::copy, CodeView::copy);
  }

  private MenuItem paste(String keys) {
    return onText("Paste", keys, TextInputControl::paste, ifEditable(CodeView::paste));
  }

  private static Consumer<CodeView> ifEditable(Consumer<CodeView> edit) {
    return view -> Optional.of(view).filter(CodeView::mayEdit).ifPresent(edit);
  }

  /** A command for whichever text box has the focus, and otherwise for the code. */
  private MenuItem onText(
      String title, String keys, Consumer<TextInputControl> inBox, Consumer<CodeView> inCode) {
    return item(
        title,
        keys,
        () -> inBoxOr(box -> true, inBox, () -> withTab(tab -> inCode.accept(tab.view))));
  }

  private void inBoxOr(
      Predicate<TextInputControl> able, Consumer<TextInputControl> inBox, Runnable otherwise) {
    Scene scene = editor.node().getScene();
    if (scene != null && scene.getFocusOwner() instanceof TextInputControl box && able.test(box)) {
      inBox.accept(box);
    } else {
      otherwise.run();
    }
  }

  private MenuItem onView(String title, String keys, Consumer<CodeView> action) {
    return onTab(title, keys, tab -> action.accept(tab.view));
  }

  private MenuItem onTab(String title, String keys, Consumer<DocumentTab> action) {
    return item(title, keys, () -> withTab(action));
  }

  private void withTab(Consumer<DocumentTab> action) {
    editor
        .selectedTab()
        .ifPresent(
            tab -> {
              tab.view.requestFocus();
              action.accept(tab);
            });
  }

  private MenuItem item(String title, String keys, Runnable action) {
    KeyCombination shortcut = keys.isEmpty() ? null : KeyCombination.valueOf(keys);
    return Menus.item(
        title,
        keys,
        () -> {
          if (!echoes.isEcho(shortcut)) {
            action.run();
          }
        });
  }
}
