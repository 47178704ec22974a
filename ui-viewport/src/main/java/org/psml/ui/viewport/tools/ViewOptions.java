package org.psml.ui.viewport.tools;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.model.Model;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.SectionPlane;
import org.psml.engine.render.view.Sun;
import org.psml.engine.render.view.VoidMode;
import org.psml.engine.routes.Walker;
import org.psml.ui.viewport.preview.MotionRenderer;
import org.psml.ui.viewport.scene.Filter;
import org.psml.ui.viewport.scene.SceneRequest;

/** How a model is looked at. The view's own buttons and the window's menus both bind to these. */
public final class ViewOptions {
  public final ObjectProperty<VoidMode> voids = new SimpleObjectProperty<>(VoidMode.HIDDEN);
  public final BooleanProperty colourByLabel = new SimpleBooleanProperty();
  public final BooleanProperty edges = new SimpleBooleanProperty(true);
  public final BooleanProperty grid = new SimpleBooleanProperty(true);
  public final BooleanProperty dark = new SimpleBooleanProperty();
  public final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.NONE);
  public final ObjectProperty<MotionRenderer> motion =
      new SimpleObjectProperty<>(MotionRenderer.AUTOMATIC);

  public final ObjectProperty<Walker> walker = new SimpleObjectProperty<>(Walker.THROUGH_DOORS);

  // Whether each tool is on.
  public final BooleanProperty section = new SimpleBooleanProperty();
  public final BooleanProperty byDepth = new SimpleBooleanProperty();
  public final BooleanProperty measuring = new SimpleBooleanProperty();
  public final BooleanProperty walking = new SimpleBooleanProperty();
  public final BooleanProperty movingSun = new SimpleBooleanProperty();

  // What the tools have set.
  public final ObjectProperty<@Nullable SectionPlane> sectionPlane = new SimpleObjectProperty<>();
  public final IntegerProperty depth = new SimpleIntegerProperty(Integer.MAX_VALUE);
  public final ObjectProperty<Sun> sun = new SimpleObjectProperty<>(Sun.DEFAULT);

  /** Calls back whenever an option changes the picture. */
  public void onChange(Runnable action) {
    List<ObservableValue<?>> all =
        List.of(voids, colourByLabel, edges, grid, dark, filter, byDepth, sectionPlane, depth, sun);
    all.forEach(option -> option.addListener((unused, old, now) -> action.run()));
  }

  /** Puts the tools away and shows all parts. */
  public void resetTools() {
    filter.set(Filter.NONE);
    List.of(section, byDepth, measuring, walking, movingSun).forEach(tool -> tool.set(false));
    sun.set(Sun.DEFAULT);
  }

  public SceneRequest sceneRequest(Model model) {
    return new SceneRequest(model, filter.get(), byDepth.get() ? depth.get() : null, voids.get());
  }

  /** The ground lies under {@code groundUnder}, or with null under the model. */
  public RenderOptions renderOptions(@Nullable Bounds groundUnder) {
    return new RenderOptions(
        colourByLabel.get(),
        edges.get(),
        grid.get(),
        dark.get(),
        sun.get(),
        sectionPlane.get(),
        groundUnder);
  }
}
