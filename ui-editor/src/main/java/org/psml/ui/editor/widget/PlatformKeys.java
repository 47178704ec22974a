package org.psml.ui.editor.widget;

/** Keys that differ between macOS and the other systems. */
public final class PlatformKeys {
  private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  /** The name of the key that shortcuts are made with. */
  public static final String SHORTCUT = keys("Ctrl", "Cmd");

  private PlatformKeys() {}

  public static String keys(String usual, String onMac) {
    return MAC ? onMac : usual;
  }
}
