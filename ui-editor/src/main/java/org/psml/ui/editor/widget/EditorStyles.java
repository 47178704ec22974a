package org.psml.ui.editor.widget;

import static java.util.Objects.requireNonNull;

/** The style sheet that the editor, its popups and the manual share. */
public final class EditorStyles {
  private EditorStyles() {}

  public static String url() {
    return requireNonNull(EditorStyles.class.getResource("editor.css")).toExternalForm();
  }
}
