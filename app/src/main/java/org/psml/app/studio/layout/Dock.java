package org.psml.app.studio.layout;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tabs below a pane, which fold down to their titles or out of sight. */
public final class Dock extends BorderPane {
  /** Whether the tab in front shows its content. */
  public final BooleanProperty open = new SimpleBooleanProperty();

  private final ObjectProperty<@Nullable Tab> front = new SimpleObjectProperty<>();
  private final HBox titles = new HBox();
  private final HBox header;
  private final StackPane pages = new StackPane();
  private final boolean keepsTitles;

  Dock(String name, boolean keepsTitles) {
    this.keepsTitles = keepsTitles;
    Button fold = new Button(null, new FontIcon(keepsTitles ? Feather.CHEVRON_DOWN : Feather.X));
    fold.setAccessibleText("Fold the " + name);
    fold.setTooltip(new Tooltip("Fold the " + name));
    fold.getStyleClass().addAll(Styles.FLAT, "fold");
    fold.setOnAction(event -> open.set(false));
    fold.visibleProperty().bind(open);
    HBox.setHgrow(titles, Priority.ALWAYS);
    header = new HBox(titles, fold);
    header.getStyleClass().add("header");
    pages.setMinSize(0, 0);
    pages.visibleProperty().bind(open);
    setTop(header);
    setCenter(pages);
    setAccessibleText(name);
    setId(name);
    getStyleClass().add("dock");
    PaneFocus.markWhileFocused(this, header);
    visibleProperty().bind(open.or(new SimpleBooleanProperty(keepsTitles)));
  }

  /** Adds a tab, of which the title and the content are used. */
  public void add(Tab tab) {
    BooleanBinding showing = showing(tab);
    FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);
    Button title = new Button(null, keepsTitles ? arrow : null);
    title.setMnemonicParsing(false);
    title.textProperty().bind(tab.textProperty());
    title.getStyleClass().addAll(Styles.FLAT, "title");
    title.setMinWidth(Region.USE_PREF_SIZE);
    title.setOnAction(event -> toggle(tab));
    StackPane page = new StackPane(tab.getContent());
    page.visibleProperty().bind(showing);
    page.managedProperty().bind(showing);
    page.setMinSize(0, 0);
    page.visibleProperty()
        .addListener(
            (unused, was, now) -> {
              arrow.setIconCode(now ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
              title.pseudoClassStateChanged(Styles.STATE_ACCENT, now);
            });
    titles.getChildren().add(title);
    pages.getChildren().add(page);
    front.set(front.get() == null ? tab : front.get());
  }

  /** True while a tab's content is in sight. */
  public BooleanBinding showing(Tab tab) {
    return open.and(front.isEqualTo(tab));
  }

  /** The tab that is in front, or would be if the dock were open. */
  public @Nullable Tab front() {
    return front.get();
  }

  public void show(Tab tab) {
    front.set(tab);
    open.set(true);
  }

  private void toggle(Tab tab) {
    if (keepsTitles && showing(tab).get()) {
      open.set(false);
    } else {
      show(tab);
    }
  }

  /** The content that the keyboard should go to first. */
  Region content() {
    return open.get() ? pages : header;
  }

  double foldedHeight() {
    return keepsTitles ? Math.ceil(header.prefHeight(-1)) : 0;
  }
}
