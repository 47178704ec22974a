package org.psml.ui.viewport;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;

/** How a model is looked at. The view's own buttons and the window's menus both bind to these. */
public final class ViewOptions {
  /** The depth that leaves nothing out. */
  public static final int ALL_LEVELS = Integer.MAX_VALUE;

  /** What becomes of voids. */
  public enum Voids {
    HIDDEN("Voids Hidden"),
    SEE_THROUGH("Voids See-Through"),
    ALONE("Voids Alone");

    private final String title;

    Voids(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  public final ObjectProperty<Voids> voids = new SimpleObjectProperty<>(Voids.HIDDEN);
  public final BooleanProperty colourByLabel = new SimpleBooleanProperty();
  public final BooleanProperty edges = new SimpleBooleanProperty(true);
  public final BooleanProperty grid = new SimpleBooleanProperty(true);
  public final BooleanProperty dark = new SimpleBooleanProperty();
  public final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.NONE);
  public final BooleanProperty section = new SimpleBooleanProperty();
  public final BooleanProperty byDepth = new SimpleBooleanProperty();
  public final BooleanProperty measuring = new SimpleBooleanProperty();
  public final BooleanProperty walking = new SimpleBooleanProperty();

  final ObjectProperty<Vec3> sectionAxis = new SimpleObjectProperty<>(new Vec3(0, 0, 1));
  final DoubleProperty sectionShare = new SimpleDoubleProperty(0.5);
  final BooleanProperty sectionFlipped = new SimpleBooleanProperty();
  final IntegerProperty depth = new SimpleIntegerProperty(ALL_LEVELS);

  ViewOptions() {}

  /** Calls back whenever an option changes that needs other meshes. */
  void onChange(Runnable action) {
    List<ObservableValue<?>> all =
        List.of(
            voids,
            colourByLabel,
            edges,
            filter,
            section,
            sectionAxis,
            sectionShare,
            sectionFlipped,
            byDepth,
            depth);
    all.forEach(option -> option.addListener((unused, old, now) -> action.run()));
  }

  Order order(Model model, @Nullable Target highlight, Vec3 eye) {
    return new Order(
        model,
        filter.get(),
        byDepth.get() ? depth.get() : ALL_LEVELS,
        new Style(voids.get(), colourByLabel.get(), edges.get(), false, model.segments()),
        section.get()
            ? new Order.Slice(sectionAxis.get(), sectionShare.get(), sectionFlipped.get())
            : null,
        highlight,
        eye);
  }
}
