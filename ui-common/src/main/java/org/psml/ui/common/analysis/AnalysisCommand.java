package org.psml.ui.common.analysis;

/**
 * How the window names an analysis.
 *
 * @param id the style class of its panel, and the start of the ids of the panel's parts
 * @param title of its tab and its menu item
 * @param shortcut as {@link javafx.scene.input.KeyCombination} reads it, or empty
 * @param action the title of the button that runs it; empty for an analysis that runs by itself
 *     whenever it is in view and its result is out of date
 * @param activity what the status bar says while it runs
 */
public record AnalysisCommand(
    String id, String title, String shortcut, String action, String activity) {

  boolean runsByItself() {
    return action.isEmpty();
  }
}
