package org.psml.app.studio;

import static org.psml.app.studio.Items.check;
import static org.psml.app.studio.Items.item;
import static org.psml.app.studio.Items.line;
import static org.psml.app.studio.Items.menu;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.psml.app.studio.export.ExportController;
import org.psml.app.studio.project.ProjectManager;
import org.psml.app.studio.project.ProjectTemplate;
import org.psml.app.studio.settings.DisplaySettings;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.model.Lineage;
import org.psml.engine.tune.Lexeme;
import org.psml.examples.Examples;
import org.psml.ui.editor.document.Document;
import org.psml.ui.inspector.controls.ControlsPanel;
import org.psml.ui.viewport.ViewOptions;
import org.psml.ui.viewport.Viewport;

/** Every command of the studio, with its shortcut. */
record StudioMenus(Workbench bench) {

  private static final String ABOUT =
      "A live-coding studio for solid procedural models.\n\nPSML was designed by Willis, Ganesh, Volle, Zhang and Brink (arXiv 2103.11930).";

  Node bar() {
    MenuBar bar = new MenuBar(file(), edit(), view(), model(), examples(), help());
    bar.setUseSystemMenuBar(true);
    MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
    export.setId("export");
    export.getStyleClass().addAll(Styles.ACCENT, Styles.SMALL);
    export.getItems().setAll(exports(false).toList());
    HBox.setHgrow(bar, Priority.ALWAYS);
    HBox top = new HBox(bar, export);
    top.getStyleClass().add("top-bar");
    return top;
  }

  private Menu file() {
    ProjectManager projects = bench.projects;
    Menu recent = menu("Open Recent");
    Menu file =
        menu(
            "_File",
            menu(
                "New Project",
                Arrays.stream(ProjectTemplate.values())
                    .map(
                        one ->
                            item(
                                one.title() + "…",
                                one == ProjectTemplate.BLOCK ? "Shortcut+Shift+N" : "",
                                () -> projects.create(one)))),
            item("New Class…", "Shortcut+N", () -> projects.createFile(true)),
            item("New Attribute File…", "", () -> projects.createFile(false)),
            line(),
            item(
                "Open…",
                "Shortcut+O",
                () -> bench.dialogs.fileToOpen(projects.folder()).ifPresent(projects::open)),
            item(
                "Open Folder…",
                "Shortcut+Shift+O",
                () -> bench.dialogs.folderToOpen(projects.folder()).ifPresent(projects::open)),
            recent,
            line(),
            item("Save", "Shortcut+S", bench::save),
            item("Close Tab", "Shortcut+W", () -> current().ifPresent(projects::close)),
            line(),
            menu("Export", exports(true)),
            line(),
            item("Quit", "Shortcut+Q", bench::quit));
    file.setOnShowing(
        event ->
            recent
                .getItems()
                .setAll(
                    projects.recent().stream()
                        .map(
                            main ->
                                item(
                                    main.getFileName() + "  —  " + main.getParent(),
                                    "",
                                    () -> projects.open(main)))
                        .toList()));
    return file;
  }

  private Stream<MenuItem> exports(boolean keyed) {
    Map<ExportFormat, String> keys =
        keyed
            ? Map.of(ExportFormat.OBJ, "Shortcut+E", ExportFormat.CSV, "Shortcut+Shift+E")
            : Map.of();
    return Stream.concat(
        Arrays.stream(ExportFormat.values())
            .map(
                format ->
                    item(
                        ExportController.title(format),
                        keys.getOrDefault(format, ""),
                        () -> bench.exports.export(format))),
        Stream.of(
            item("View as PNG…", "", () -> bench.exports.exportPicture(bench.viewport)),
            menu("Earthquake", bench.earthquakes.panel.exportItems().stream()),
            line(),
            check("Include Voids in Models", "", bench.exports.withVoids)));
  }

  private Menu edit() {
    return menu("_Edit", bench.editor.editItems().stream());
  }

  private Menu view() {
    Viewport viewport = bench.viewport;
    ViewOptions options = viewport.options();
    return menu(
        "_View",
        item("Fit Model", "Shortcut+Shift+M", viewport::fit),
        item("Fit Selection", "Shortcut+Shift+L", viewport::fitHighlight),
        menu(
            "Look From",
            Arrays.stream(Viewport.Side.values())
                .map(
                    side ->
                        item(
                            side.title(),
                            "Shortcut+" + (List.of(Viewport.Side.values()).indexOf(side) + 1),
                            () -> viewport.lookFrom(side)))),
        check("Walk", "Shortcut+5", options.walking),
        line(),
        check("Section", "Shortcut+K", options.section),
        check("Depth", "Shortcut+D", options.byDepth),
        check("Measure", "Shortcut+R", options.measuring),
        line(),
        menu("Voids", viewport.voidItems().stream()),
        check("Colour by Label", "Shortcut+L", options.colourByLabel),
        check("Light Up the Rule at the Caret", "", bench.selection.followsCaret),
        check("Edges", "", options.edges),
        check("Grid and Axes", "", options.grid),
        line(),
        check("Files and Tree", "Shortcut+B", bench.layout.sideShown),
        check("Dark Theme", "", bench.display.dark),
        Items.choice(
            "Interface Scale",
            bench.display.scale,
            DisplaySettings.SCALES,
            percent -> percent + "%"),
        menu(
            "Code Size",
            item("Larger", "Shortcut+Equals", () -> bench.display.resizeCode(size -> size + 1)),
            item("Smaller", "Shortcut+Minus", () -> bench.display.resizeCode(size -> size - 1)),
            item(
                "Usual",
                "Shortcut+0",
                () -> bench.display.resizeCode(size -> DisplaySettings.USUAL_CODE_SIZE))),
        item("Reset Layout", "", bench.layout::reset));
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
        Items.choice(
            "Sides of a Circle",
            bench.session.segments,
            List.of(16, 32, 64, 128, 256),
            String::valueOf),
        Items.choice(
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
        item("Sweep", "F7", () -> bench.tabs.open(bench.tabs.sweep)),
        item("Earthquake", "F8", () -> bench.tabs.open(bench.tabs.earthquake)),
        line(),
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
                .map(one -> item(one.title(), "", () -> bench.projects.openExample(one, fresh)));
    return menu(
        "E_xamples",
        Stream.concat(
            items.apply(false), Stream.of(line(), menu("Fresh Copy", items.apply(true)))));
  }

  private Menu help() {
    MenuItem about =
        item("About PSML Studio", "", () -> bench.dialogs.ask("PSML Studio", ABOUT, "Close"));
    return menu(
        "_Help", Stream.concat(bench.editor.helpItems().stream(), Stream.of(line(), about)));
  }

  private Optional<Document> current() {
    return Optional.ofNullable(bench.editor.current().get());
  }
}
