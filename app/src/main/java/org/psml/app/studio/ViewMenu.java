package org.psml.app.studio;

import static org.psml.ui.common.Menus.check;
import static org.psml.ui.common.Menus.item;
import static org.psml.ui.common.Menus.line;
import static org.psml.ui.common.Menus.menu;

import java.util.Arrays;
import java.util.List;
import javafx.scene.control.Menu;
import org.psml.app.studio.camera.NamedCameras;
import org.psml.app.studio.layout.WindowLayout;
import org.psml.app.studio.settings.DisplaySettings;
import org.psml.ui.common.Menus;
import org.psml.ui.viewport.Viewport;
import org.psml.ui.viewport.tools.ViewOptions;

/** The View menu: the camera, what the view shows, and the panes. */
record ViewMenu(Workbench bench) {
  /** macOS keeps F11 for showing the desktop. */
  private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  Menu build() {
    Viewport viewport = bench.viewport;
    ViewOptions options = viewport.options();
    NamedCameras cameras =
        new NamedCameras(viewport, bench.projects::folder, bench.dialogs, bench.status::say);
    return menu(
        "_View",
        item("Find a Command…", StudioMenus.PALETTE_KEYS, bench.palette::open),
        item("_View Only", MAC ? "Shortcut+Alt+1" : "F11", bench.layout::toggleViewOnly),
        item(
            "_Code and View",
            MAC ? "Shortcut+Alt+2" : "Shift+F11",
            bench.layout::toggleCodeAndView),
        panes(),
        appearance(),
        line(),
        item("_Fit Model", "Shortcut+Shift+M", viewport::fit),
        item("Fit Selection", "Shortcut+Shift+L", viewport::fitHighlight),
        menu(
            "_Look From",
            Arrays.stream(Viewport.Side.values())
                .map(
                    side ->
                        item(
                            side.title(),
                            "Shortcut+" + (List.of(Viewport.Side.values()).indexOf(side) + 1),
                            () -> viewport.lookFrom(side)))),
        item("Save Camera…", cameras::save),
        cameras.goToMenu(),
        cameras.deleteMenu(),
        check("Walk", "Shortcut+5", options.walking),
        line(),
        check("_Section", "Shortcut+K", options.section),
        check("Depth", "Shortcut+D", options.byDepth),
        check("_Measure", "Shortcut+R", options.measuring),
        check("Move the Sun", "", options.movingSun),
        line(),
        menu("Voids", viewport.voidItems().stream()),
        check("Colour by Label", "Shortcut+L", options.colourByLabel),
        check("Light Up the Rule at the Caret", "", bench.selection.followsCaret),
        check("Edges", "", options.edges),
        check("Grid and Axes", "", options.grid),
        menu("Draw Camera Motion", viewport.motionItems().stream()));
  }

  private Menu panes() {
    WindowLayout layout = bench.layout;
    ToolTabs tabs = bench.tabs;
    return menu(
        "Panes",
        item("Next Pane", "F6", () -> layout.focus.move(1)),
        item("Previous Pane", "Shift+F6", () -> layout.focus.move(-1)),
        line(),
        check("Files and Tree", "Shortcut+B", layout.sideShown),
        check("Code", "", layout.codeShown),
        check("Messages", "Shortcut+U", layout.messages.open),
        check("Controls and Table", "Shortcut+Shift+B", layout.inspectorShown),
        check("Analyses", "", layout.analyses.open),
        line(),
        item("Go to Files", () -> tabs.open(tabs.files)),
        item("Go to Tree", () -> tabs.open(tabs.tree)),
        item("Go to Problems", () -> tabs.open(tabs.problems)),
        item("Go to Output", () -> tabs.open(tabs.output)),
        item("Go to Selection", () -> tabs.open(tabs.selection)),
        line(),
        check("Code Below the View", "", layout.codeBelow),
        item("Reset Layout", layout::reset));
  }

  private Menu appearance() {
    DisplaySettings display = bench.display;
    return menu(
        "Appearance",
        check("Dark Theme", "", display.dark),
        Menus.choice(
            "Interface Scale", display.scale, DisplaySettings.SCALES, percent -> percent + "%"),
        item("Larger Code", "Shortcut+Equals", () -> display.resizeCode(size -> size + 1)),
        item("Smaller Code", "Shortcut+Minus", () -> display.resizeCode(size -> size - 1)),
        item(
            "Usual Code Size",
            "Shortcut+0",
            () -> display.resizeCode(size -> DisplaySettings.USUAL_CODE_SIZE)));
  }
}
