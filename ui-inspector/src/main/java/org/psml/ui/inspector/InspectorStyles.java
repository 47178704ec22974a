package org.psml.ui.inspector;

import static java.util.Objects.requireNonNull;

import javafx.scene.Parent;

/** The style sheet that the inspector's panes share. */
public final class InspectorStyles {
  private InspectorStyles() {}

  /** Gives the root of a pane the style sheet, and a style class. */
  public static <T extends Parent> T apply(T root, String styleClass) {
    root.getStyleClass().add(styleClass);
    addTo(root);
    return root;
  }

  public static void addTo(Parent root) {
    root.getStylesheets()
        .add(requireNonNull(InspectorStyles.class.getResource("inspector.css")).toExternalForm());
  }
}
