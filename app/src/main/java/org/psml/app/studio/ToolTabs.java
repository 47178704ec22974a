package org.psml.app.studio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.layout.Dock;
import org.psml.app.studio.layout.WindowLayout;
import org.psml.ui.common.analysis.Analysis;
import org.psml.ui.editor.problems.MessageTabs;

/** The tabs beside and below the code, and when those below it open and fold by themselves. */
final class ToolTabs implements AutoCloseable {
  final Tab files;
  final Tab tree;
  final Tab problems;
  final Tab output;
  final Tab selection;
  private final Map<Analysis<?>, Tab> analyses = new HashMap<>();

  private final WindowLayout layout;
  private final Dock dock;

  /** Most errors last only until the next key, and must not make the code jump. */
  private final PauseTransition typingPause = new PauseTransition(Duration.millis(500));

  /** Held here, since what a binding observes holds it only weakly. */
  private final List<ObservableBooleanValue> followed = new ArrayList<>();

  private @Nullable Tab beforeProblems;

  ToolTabs(Workbench bench, MessageTabs messages, Node fileList) {
    layout = bench.layout;
    dock = layout.messages;
    BorderPane queriedTree = new BorderPane(bench.selection.tree.node());
    queriedTree.setTop(bench.query.box.node());
    files = new Tab("Files", fileList);
    tree = new Tab("Tree", queriedTree);
    problems = messages.problemsTab();
    output = messages.outputTab();
    selection = new Tab("Selection", bench.selection.details.node());
    layout.side.getTabs().addAll(files, tree);
    dock.add(problems);
    dock.add(output);
    dock.add(selection);
    for (Analysis<?> analysis : bench.analyses.all()) {
      Tab tab = new Tab(analysis.command().title(), analysis.node());
      analyses.put(analysis, tab);
      layout.analyses.add(tab);
      analysis.active().bind(layout.analyses.showing(tab));
    }
    typingPause.setOnFinished(event -> showProblems());
    follow(messages.problemCount().greaterThan(0), typingPause::playFromStart, this::foldProblems);
    follow(messages.outputCount().greaterThan(0), this::showOutput, () -> fold(output));
    follow(bench.selection.selected().isNotNull(), () -> {}, () -> fold(selection));
  }

  private void follow(ObservableBooleanValue filled, Runnable onFilled, Runnable onEmptied) {
    filled.addListener((unused, was, now) -> (now ? onFilled : onEmptied).run());
    followed.add(filled);
  }

  void open(Analysis<?> analysis) {
    open(requireNonNull(analyses.get(analysis)));
  }

  /** Brings a tab into sight, and gives it the keyboard. */
  void open(Tab tab) {
    if (layout.side.getTabs().contains(tab)) {
      layout.sideShown.set(true);
      layout.side.getSelectionModel().select(tab);
    } else if (analyses.containsValue(tab)) {
      layout.analyses.show(tab);
    } else {
      layout.codeShown.set(true);
      dock.show(tab);
    }
    Platform.runLater(() -> layout.focus.enter(tab.getContent()));
  }

  /** Shows what there is to know of an element that was clicked. */
  void showPicked() {
    if (layout.sideShown.get()) {
      layout.side.getSelectionModel().select(tree);
    }
    dock.show(selection);
  }

  private void showProblems() {
    beforeProblems = dock.open.get() && !problems.equals(dock.front()) ? dock.front() : null;
    dock.show(problems);
  }

  private void foldProblems() {
    typingPause.stop();
    if (beforeProblems != null && dock.showing(problems).get()) {
      dock.show(beforeProblems);
    } else {
      fold(problems);
    }
    beforeProblems = null;
  }

  private void showOutput() {
    if (dock.showing(problems).get()) {
      beforeProblems = output;
    } else {
      dock.show(output);
    }
  }

  private void fold(Tab emptied) {
    beforeProblems = emptied.equals(beforeProblems) ? null : beforeProblems;
    if (emptied.equals(dock.front())) {
      dock.open.set(false);
    }
  }

  @Override
  public void close() {
    typingPause.stop();
  }
}
