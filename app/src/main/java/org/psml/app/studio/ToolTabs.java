package org.psml.app.studio;

import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.psml.ui.editor.problems.MessageTabs;

/** The tabs beside and below the code, and which of them come to the front by themselves. */
final class ToolTabs {
  final Tab tree;
  final Tab selection;
  final Tab sweep;
  final Tab earthquake;

  private final WindowLayout layout;
  private final Tab problems;
  private @Nullable Tab beforeError;

  ToolTabs(Workbench bench, MessageTabs messages, Node files) {
    layout = bench.layout;
    problems = messages.problemsTab();
    BorderPane queriedTree = new BorderPane(bench.selection.tree.node());
    queriedTree.setTop(bench.query.box.node());
    tree = new Tab("Tree", queriedTree);
    selection = new Tab("Selection", bench.selection.details.node());
    sweep = new Tab("Sweep", bench.sweep.node());
    earthquake = new Tab("Earthquake", bench.earthquakes.panel.node());
    layout.side.getTabs().addAll(new Tab("Files", files), tree);
    layout.below.getTabs().addAll(problems, messages.outputTab(), selection, sweep, earthquake);
    bench.sweep.active().bind(sweep.selectedProperty());
    bench.earthquakes.panel.active().bind(earthquake.selectedProperty());
    layout
        .below
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (unused, old, tab) -> {
              beforeError = null;
              if (tab.equals(sweep) || tab.equals(earthquake)) {
                layout.makeRoomBelow();
              }
            });
  }

  void open(Tab tab) {
    if (tab.equals(tree)) {
      layout.sideShown.set(true);
    }
    tab.getTabPane().getSelectionModel().select(tab);
  }

  /** Shows what there is to know of a picked element, unless that would end a playback. */
  void showPicked() {
    layout.side.getSelectionModel().select(tree);
    if (!earthquake.isSelected()) {
      open(selection);
    }
  }

  /** Shows the problems while the text is broken, and afterwards what they replaced. */
  void setBroken(boolean broken) {
    if (broken && !problems.isSelected()) {
      Tab replaced = layout.below.getSelectionModel().getSelectedItem();
      open(problems);
      beforeError = replaced;
    } else if (!broken && beforeError != null) {
      open(beforeError);
    }
  }
}
