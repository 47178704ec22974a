package org.psml.ui.editor.widget;

import java.util.concurrent.TimeUnit;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a shortcut from acting twice under the macOS system menu bar.
 *
 * <p>JavaFX 21 sends a Cmd key to the focused control, and then lets the system menu fire the item
 * with that shortcut even if the control consumed the key (JDK-8087863): its {@code View.notifyKey}
 * returns nothing. So an item asks here whether a control has just handled its shortcut. A menu bar
 * inside the window never gets a consumed key, so elsewhere the answer is no.
 */
public final class ShortcutEchoFilter {
  /** The system menu follows at once. A pointer in it sends no event that could clear the key. */
  private static final long ECHO_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private @Nullable KeyEvent consumed;
  private long consumedAt;

  /** Follows the keys of a scene. */
  public void install(Scene scene) {
    EventDispatcher inner = scene.getEventDispatcher();
    scene.setEventDispatcher(
        (event, tail) -> {
          if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            consumed = null;
          }
          if (!(event instanceof KeyEvent key) || key.getEventType() != KeyEvent.KEY_PRESSED) {
            return inner.dispatchEvent(event, tail);
          }
          consumed = null;
          Event left = inner.dispatchEvent(event, tail);
          consumed = left == null ? key : null;
          consumedAt = System.nanoTime();
          return left;
        });
  }

  /** Whether an item with this shortcut is firing for a key that has had its effect already. */
  public boolean isEcho(@Nullable KeyCombination shortcut) {
    KeyEvent key = consumed;
    consumed = null;
    return key != null
        && shortcut != null
        && shortcut.match(key)
        && System.nanoTime() - consumedAt < ECHO_NANOS;
  }
}
