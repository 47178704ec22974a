package org.psml.app.studio;

import static org.psml.ui.common.Menus.check;
import static org.psml.ui.common.Menus.item;
import static org.psml.ui.common.Menus.line;
import static org.psml.ui.common.Menus.menu;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.psml.app.studio.export.ExportController;
import org.psml.app.studio.project.ProjectManager;
import org.psml.app.studio.project.ProjectTemplate;
import org.psml.engine.exchange.ExportFormat;
import org.psml.ui.common.Menus;
import org.psml.ui.common.analysis.Analysis;
import org.psml.ui.editor.document.Document;

/** The File menu. */
record FileMenu(Workbench bench) {
  private static final int MOST_FILES = 200;

  Menu build() {
    ProjectManager projects = bench.projects;
    return menu(
        "_File",
        menu("New _Project", Arrays.stream(ProjectTemplate.values()).map(this::newProject)),
        item("_New Class…", "Shortcut+N", bench.fileCommands::newClass),
        item("New Attri_bute File…", bench.fileCommands::newAttributeFile),
        line(),
        item(
            "_Open…",
            "Shortcut+O",
            () -> bench.dialogs.fileToOpen(projects.folder()).ifPresent(projects::open)),
        item(
            "Open Folder…",
            "Shortcut+Shift+O",
            () -> bench.dialogs.folderToOpen(projects.folder()).ifPresent(projects::open)),
        Menus.filled("Open Recent", () -> projects.recent().stream().map(this::recent)),
        Menus.filled(
            "Go to File",
            () -> bench.files.states().keySet().stream().limit(MOST_FILES).map(this::ownFile)),
        line(),
        item("_Save", "Shortcut+S", bench::save),
        item("Save _As…", "Shortcut+Shift+S", () -> current().ifPresent(bench.copier::saveFileAs)),
        item("Save Pro_ject As…", bench.copier::saveProjectAs),
        line(),
        onFile("Duplicate File…", bench.fileCommands::duplicate),
        onFile("Rena_me File…", bench.fileCommands::rename),
        onFile("De_lete File…", bench.fileCommands::delete),
        item("Close Tab", "Shortcut+W", () -> current().ifPresent(projects::close)),
        line(),
        menu("Export", exportItems(true).stream()),
        line(),
        item("Quit", "Shortcut+Q", bench::quit));
  }

  /** The exports; only one list of them can have the shortcuts. */
  List<MenuItem> exportItems(boolean withShortcuts) {
    Map<ExportFormat, String> keys =
        withShortcuts
            ? Map.of(ExportFormat.OBJ, "Shortcut+E", ExportFormat.CSV, "Shortcut+Shift+E")
            : Map.of();
    List<MenuItem> items = new ArrayList<>();
    for (ExportFormat format :
        Arrays.stream(ExportFormat.values()).filter(each -> !each.isDrawing()).toList()) {
      items.add(
          item(
              ExportController.title(format),
              keys.getOrDefault(format, ""),
              () -> bench.exports.export(format)));
    }
    items.add(item("View as PNG…", () -> bench.exports.exportPicture(bench.viewport)));
    for (Analysis<?> analysis : bench.analyses.all()) {
      List<MenuItem> own = analysis.exportItems();
      if (!own.isEmpty()) {
        items.add(menu(analysis.command().title(), own.stream()));
      }
    }
    items.add(line());
    items.add(check("Include Voids in Models", "", bench.exports.withVoids));
    items.add(check("Z Is Up in OBJ and STL", "", bench.exports.zUp));
    return items;
  }

  private MenuItem newProject(ProjectTemplate template) {
    return item(
        template.title() + "…",
        template == ProjectTemplate.BLOCK ? "Shortcut+Shift+N" : "",
        () -> bench.projects.create(template));
  }

  private MenuItem recent(Path main) {
    return Menus.named(
        main.getFileName() + "  —  " + main.getParent(), () -> bench.projects.open(main));
  }

  private MenuItem ownFile(Path file) {
    return Menus.named(
        bench.projects.folder().relativize(file).toString(), () -> bench.fileCommands.open(file));
  }

  private MenuItem onFile(String title, Consumer<Path> command) {
    return item(title, () -> bench.fileList.target().ifPresent(command));
  }

  private Optional<Document> current() {
    return Optional.ofNullable(bench.editor.current().get());
  }
}
