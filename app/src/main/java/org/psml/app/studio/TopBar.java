package org.psml.app.studio;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The row above the panes: the menus, the palette's button, the panes' switches and Export. */
final class TopBar {
  private TopBar() {}

  static Node of(Workbench bench, MenuBar menus, List<MenuItem> exports) {
    menus.setUseSystemMenuBar(true);
    menus.setMinWidth(Region.USE_PREF_SIZE);
    HBox.setHgrow(menus, Priority.ALWAYS);
    Button find =
        new Button(
            "Find a command   " + KeyCombination.valueOf(StudioMenus.PALETTE_KEYS).getDisplayText(),
            new FontIcon(Feather.SEARCH));
    find.setId("find-command");
    find.setOnAction(event -> bench.palette.open());
    HBox.setMargin(find, new Insets(0, 10, 0, 0));
    MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
    export.setId("export");
    export.getStyleClass().addAll(Styles.ACCENT, Styles.SMALL);
    export.getItems().setAll(exports);
    export.setMinWidth(Region.USE_PREF_SIZE);
    HBox.setMargin(export, new Insets(0, 0, 0, 10));
    HBox bar =
        new HBox(
            menus,
            find,
            paneSwitch("Files", Feather.FOLDER, bench.layout.sideShown),
            paneSwitch("Code", Feather.CODE, bench.layout.codeShown),
            paneSwitch("Controls", Feather.SLIDERS, bench.layout.inspectorShown),
            export);
    bar.getStyleClass().add("top-bar");
    // A mnemonic gets past every filter, but not into a disabled menu.
    menus.getMenus().forEach(menu -> menu.disableProperty().bind(bench.overlay.inUse()));
    return bar;
  }

  private static ToggleButton paneSwitch(String pane, Feather icon, BooleanProperty shown) {
    ToggleButton button = new ToggleButton(pane, new FontIcon(icon));
    button.setAccessibleText("Show " + pane);
    button.setTooltip(new Tooltip("Show or hide this pane"));
    button.setEllipsisString("");
    button.selectedProperty().bindBidirectional(shown);
    return button;
  }
}
