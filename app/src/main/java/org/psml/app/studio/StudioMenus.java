package org.psml.app.studio;

import static org.psml.ui.common.Menus.check;
import static org.psml.ui.common.Menus.item;
import static org.psml.ui.common.Menus.line;
import static org.psml.ui.common.Menus.menu;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.command.MenuCommand;
import org.psml.engine.model.Lineage;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.tune.Lexeme;
import org.psml.examples.Examples;
import org.psml.ui.common.Menus;
import org.psml.ui.editor.document.Document;
import org.psml.ui.inspector.controls.ControlsPanel;

/** Every command of the studio, with its shortcut. */
record StudioMenus(Workbench bench) {

  static final String PALETTE_KEYS = "Shortcut+Shift+P";

  private static final String ABOUT =
      "A live-coding studio for solid procedural models.\n\nPSML was designed by Willis, Ganesh, Volle, Zhang and Brink (arXiv 2103.11930).";

  List<Menu> all() {
    return List.of(
        new FileMenu(bench).build(),
        edit(),
        new ViewMenu(bench).build(),
        model(),
        analyse(),
        examples(),
        help());
  }

  /** A command that works in the code brings that pane back. Undo is also for the controls. */
  private Menu edit() {
    Menu edit = menu("_Edit", bench.editor.editItems().stream());
    for (MenuCommand command : MenuCommand.listOf(List.of(edit))) {
      if (!command.title().matches("Undo|Redo|Cut|Copy|Paste|Select All")) {
        command
            .item()
            .addEventHandler(ActionEvent.ACTION, event -> bench.layout.codeShown.set(true));
      }
    }
    return edit;
  }

  private Menu analyse() {
    return menu(
        "_Analyse",
        bench.analyses.all().stream()
            .map(
                analysis ->
                    item(
                        analysis.command().title(),
                        analysis.command().shortcut(),
                        () -> bench.tabs.open(analysis))));
  }

  private Menu model() {
    return menu(
        "_Model",
        item("Run Again", "F5", bench.session::run),
        item(
            "Run This File",
            "Shift+F5",
            () ->
                current()
                    .map(Document::path)
                    .filter(Lexeme::isModelFile)
                    .ifPresent(bench.projects::run)),
        item("Stop", "Shortcut+Period", bench::stop),
        item(
            "Shuffle the Seed",
            "Shortcut+Shift+R",
            () -> ControlsPanel.shuffle(bench.session.seed)),
        Menus.choice(
            "Sides of a Circle",
            bench.session.segments,
            List.of(16, 32, 64, 128, 256),
            String::valueOf),
        Menus.choice(
            "Limits",
            bench.session.limits,
            List.of(1, 10, 100),
            times -> times == 1 ? "Usual" : times + " Times the Usual"),
        line(),
        item(
            "Query…",
            "Shortcut+J",
            () -> {
              bench.tabs.open(bench.tabs.tree);
              Platform.runLater(bench.query.box::focus);
            }),
        onSelection("Hide the Selection", "Shortcut+Shift+H", bench.selection::hide),
        onSelection("Isolate the Selection", "Shortcut+I", bench.selection::isolate),
        item("Select Nothing", "Shortcut+Shift+A", bench.selection::deselect),
        item("Show All", "Shortcut+Shift+I", bench.selection::showAll),
        line(),
        item(
            "Search the Controls",
            () -> {
              bench.layout.inspectorShown.set(true);
              Platform.runLater(bench.controls::focusSearch);
            }),
        menu(
            "Unit",
            Menus.radios(bench.table.unit, List.of(LengthUnit.values()), unit -> unit.title)
                .stream()),
        menu("Table", bench.table.menuItems().stream()),
        check("Pin the Table as a Baseline", "Shortcut+P", bench.table.pinned()),
        item("Copy the Table", "Shortcut+Shift+C", bench.table::copy));
  }

  private MenuItem onSelection(String title, String shortcut, Consumer<List<Integer>> action) {
    ReadOnlyObjectProperty<@Nullable Lineage> selected = bench.selection.selected();
    MenuItem item =
        item(
            title,
            shortcut,
            () -> Optional.ofNullable(selected.get()).map(Lineage::trail).ifPresent(action));
    item.disableProperty().bind(selected.isNull());
    return item;
  }

  private Menu examples() {
    Function<Boolean, Stream<MenuItem>> items =
        fresh ->
            Examples.all().stream()
                .map(one -> item(one.title(), () -> bench.projects.openExample(one, fresh)));
    return menu(
        "E_xamples",
        Stream.concat(
            items.apply(false),
            Stream.of(
                line(),
                menu("Fresh Copy", items.apply(true)),
                item("Save as My Own Project…", bench.copier::saveProjectAs))));
  }

  private Menu help() {
    MenuItem about =
        item("About PSML Studio", () -> bench.dialogs.ask("PSML Studio", ABOUT, "Close"));
    return menu(
        "_Help", Stream.concat(bench.editor.helpItems().stream(), Stream.of(line(), about)));
  }

  private Optional<Document> current() {
    return Optional.ofNullable(bench.editor.current().get());
  }
}
