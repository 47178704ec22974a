package org.psml.ui.inspector.tree;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Amount;
import org.psml.engine.model.Model;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.InspectorStyles;
import org.psml.ui.inspector.NumberText;

/** The tree of a model's nodes, with their counts and volumes. */
public final class DerivationTree {
  /** JavaFX's tree recurses by its depth. */
  private static final int MOST_LEVELS_OPENED = 100;

  /** What the user can do with a node, which is given by the part indices that lead to it. */
  public interface Actions {
    void select(List<Integer> trail);

    void hide(List<Integer> trail);

    void isolate(List<Integer> trail);

    void hideLabel(String label);

    void isolateLabel(String label);

    void showAll();
  }

  private final TreeItem<LazyTreeItem.PartRange> top = new TreeItem<>();
  private final TreeView<LazyTreeItem.PartRange> tree = new TreeView<>(top);
  private boolean showing;

  public DerivationTree(Actions actions) {
    tree.setId("tree");
    tree.setAccessibleText("Derivation tree");
    tree.setShowRoot(false);
    tree.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    tree.setCellFactory(unused -> new Cell());
    tree.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (unused, old, now) -> {
              if (!showing) {
                selected().map(LazyTreeItem::trailOf).ifPresent(actions::select);
              }
            });
    MenuItem showAll = new MenuItem("Show All");
    showAll.setOnAction(event -> actions.showAll());
    tree.setContextMenu(
        new ContextMenu(
            onSelected("Hide", item -> actions.hide(LazyTreeItem.trailOf(item))),
            onSelected("Isolate", item -> actions.isolate(LazyTreeItem.trailOf(item))),
            new SeparatorMenuItem(),
            onSelected("Hide All of This Label", item -> actions.hideLabel(item.getValue().name())),
            onSelected(
                "Isolate All of This Label", item -> actions.isolateLabel(item.getValue().name())),
            new SeparatorMenuItem(),
            showAll));
    InspectorStyles.apply(tree, "derivation");
  }

  public Region node() {
    return tree;
  }

  /** Shows a model, or none. What was open stays open. */
  public void show(@Nullable Model model) {
    showing = true;
    boolean first = top.getChildren().isEmpty();
    LazyTreeItem.fill(
        top, model == null ? List.of() : LazyTreeItem.PartRange.all(model.root()).divided());
    TreeItem<LazyTreeItem.PartRange> item = top;
    for (int level = 0; first && level < 4 && item.getChildren().size() == 1; level++) {
      item = item.getChildren().get(0);
      item.setExpanded(true);
    }
    showing = false;
  }

  /** Opens the way to a node and selects it; with an empty trail, nothing is selected. */
  public void reveal(List<Integer> trail) {
    if (selected().map(LazyTreeItem::trailOf).orElse(List.of()).equals(trail)) {
      return;
    }
    showing = true;
    TreeItem<LazyTreeItem.PartRange> item = top;
    for (int index : trail.subList(0, Math.min(trail.size(), MOST_LEVELS_OPENED))) {
      item = descend(item, index);
    }
    tree.getSelectionModel().clearSelection();
    if (item instanceof LazyTreeItem) {
      tree.getSelectionModel().select(item);
      tree.scrollTo(
          Math.max(0, tree.getRow(item) - (int) (tree.getHeight() / tree.getFixedCellSize() / 2)));
    }
    showing = false;
  }

  private static TreeItem<LazyTreeItem.PartRange> descend(
      TreeItem<LazyTreeItem.PartRange> item, int index) {
    item.setExpanded(true);
    for (TreeItem<LazyTreeItem.PartRange> child : item.getChildren()) {
      if (index < child.getValue().to()) {
        return child.getValue().isSingle() ? child : descend(child, index);
      }
    }
    return item;
  }

  private Optional<TreeItem<LazyTreeItem.PartRange>> selected() {
    return Optional.ofNullable(tree.getSelectionModel().getSelectedItem())
        .filter(item -> item instanceof LazyTreeItem && item.getValue().isSingle());
  }

  private MenuItem onSelected(String title, Consumer<TreeItem<LazyTreeItem.PartRange>> action) {
    MenuItem item = new MenuItem(title);
    item.disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> selected().isEmpty(), tree.getSelectionModel().selectedItemProperty()));
    item.setOnAction(event -> selected().ifPresent(action));
    return item;
  }

  /** A name, and at the right edge the count and volume. */
  private static final class Cell extends TreeCell<LazyTreeItem.PartRange> {
    private final Label name = Widgets.label("", "name");
    private final Label figures = Widgets.label("", "figures");
    private final HBox row = Widgets.row(name, Widgets.wide(figures));
    private final Tooltip tip = new Tooltip();

    Cell() {
      setPrefWidth(0);
      setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
      name.setMinWidth(Region.USE_PREF_SIZE);
      row.setPrefWidth(10_000);
      // A figure that is cut short would mislead.
      figures
          .needsLayoutProperty()
          .addListener(
              (unused, was, now) ->
                  figures.setVisible(figures.getWidth() >= figures.prefWidth(-1) - 1));
    }

    @Override
    protected void updateItem(LazyTreeItem.@Nullable PartRange range, boolean empty) {
      super.updateItem(range, empty);
      setText(range == null ? null : range.title());
      setGraphic(range == null ? null : row);
      setTooltip(range == null ? null : tip);
      if (range != null) {
        Amount amount = Amount.of(range.holder(), range.from(), range.to());
        name.setText(range.title());
        figures.setText(
            (range.opens() ? NumberText.count(amount.count()) + " · " : "")
                + (amount.solids() > 0
                    ? NumberText.brief(amount.solidVolume())
                    : amount.voids() > 0
                        ? "void " + NumberText.brief(amount.voidVolume())
                        : "empty"));
        tip.setText(range.title() + ": " + NumberText.amount(amount));
      }
    }
  }
}
