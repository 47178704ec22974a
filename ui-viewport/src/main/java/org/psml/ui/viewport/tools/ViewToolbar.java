package org.psml.ui.viewport.tools;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import org.kordamp.ikonli.feather.Feather;
import org.psml.engine.render.view.VoidMode;
import org.psml.ui.common.Menus;
import org.psml.ui.common.Widgets;
import org.psml.ui.viewport.preview.MotionPreview;
import org.psml.ui.viewport.preview.MotionRenderer;

/** The buttons above the view, and the menu items that go with them. */
public final class ViewToolbar {
  private ViewToolbar() {}

  public static ToolBar of(ViewOptions options, Runnable fit, List<MenuItem> sides) {
    MenuButton views = Widgets.icon(new MenuButton(), Feather.BOX, "Look from a side");
    views.getItems().setAll(sides);
    MenuButton voids = new MenuButton("Voids");
    voids.getStyleClass().add(Styles.FLAT);
    voids.getItems().setAll(voidItems(options));
    return new ToolBar(
        Widgets.button(Feather.MAXIMIZE, "Fit the model in the view", fit),
        views,
        Widgets.toggle(options.walking, Feather.NAVIGATION, "Walk through the model"),
        new Separator(Orientation.VERTICAL),
        Widgets.toggle(options.section, Feather.SCISSORS, "Cut a section"),
        Widgets.toggle(options.byDepth, Feather.LAYERS, "Show the derivation level by level"),
        Widgets.toggle(options.measuring, Feather.CROSSHAIR, "Measure a distance"),
        new Separator(Orientation.VERTICAL),
        Widgets.toggle(options.movingSun, Feather.SUN, "Move the sun"),
        Widgets.toggle(options.colourByLabel, Feather.TAG, "Colour by label"),
        voids);
  }

  public static List<MenuItem> voidItems(ViewOptions options) {
    return Menus.radios(
        options.voids,
        List.of(VoidMode.values()),
        mode ->
            switch (mode) {
              case HIDDEN -> "Voids Hidden";
              case SEE_THROUGH -> "Voids See-Through";
              case GHOSTED_WALLS -> "Voids Through Ghosted Walls";
              case ALONE -> "Voids Alone";
            });
  }

  public static List<MenuItem> motionItems(ViewOptions options) {
    List<MotionRenderer> renderers = List.of(MotionRenderer.values());
    List<MenuItem> items =
        Menus.radios(
            options.motion,
            renderers,
            renderer ->
                switch (renderer) {
                  case AUTOMATIC -> "Use Whichever Is Faster";
                  case TRACER -> "Use the Ray Tracer";
                  case GRAPHICS_CARD -> "Use the Graphics Card";
                });
    items
        .get(renderers.indexOf(MotionRenderer.GRAPHICS_CARD))
        .setDisable(!MotionPreview.isSupported());
    return items;
  }
}
