package org.psml.app.studio.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Parent;
import org.psml.ui.editor.Editor;

/** The theme, the scale of the interface and the size of the code, which are remembered. */
public final class DisplaySettings {
  public static final List<Integer> SCALES = List.of(90, 100, 125, 150, 200);
  public static final int USUAL_CODE_SIZE = 12;

  private static final double FONT_PIXELS = 12.5;
  private static final int LEAST_CODE_SIZE = 8;
  private static final int MOST_CODE_SIZE = 40;

  public final BooleanProperty dark = new SimpleBooleanProperty();

  /** In per cent. */
  public final IntegerProperty scale = new SimpleIntegerProperty();

  private final BooleanProperty wrapsCode = new SimpleBooleanProperty();
  private final IntegerProperty codeSize = new SimpleIntegerProperty();

  public DisplaySettings(Settings settings) {
    dark.set(settings.text("theme").equals("dark"));
    wrapsCode.set(!settings.text("code.lines").equals("whole"));
    scale.set((int) settings.number("scale", 50, 300, 100));
    codeSize.set(
        (int) settings.number("code.size", LEAST_CODE_SIZE, MOST_CODE_SIZE, USUAL_CODE_SIZE));
  }

  public void apply(Parent root, Editor editor) {
    Runnable paint =
        () ->
            Application.setUserAgentStylesheet(
                (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    Runnable size =
        () -> {
          root.setStyle("-fx-font-size: " + FONT_PIXELS * scale.get() / 100 + "px;");
          root.getStylesheets().setAll(iconSheet());
          editor.setCodeSize(codeSize.get() * scale.get() / 100.0);
        };
    dark.addListener((unused, was, now) -> paint.run());
    scale.addListener((unused, old, now) -> size.run());
    codeSize.addListener((unused, old, now) -> size.run());
    editor.wrapsLines().bindBidirectional(wrapsCode);
    paint.run();
    size.run();
  }

  /** Icons are sized in pixels: an icon is a font, so a size in em would refer to itself. */
  private String iconSheet() {
    String rules =
        String.format(
            Locale.ROOT,
            ".ikonli-font-icon { -fx-icon-size: %dpx; } .tree-cell .ikonli-font-icon { -fx-icon-size: %dpx; }",
            16 * scale.get() / 100,
            13 * scale.get() / 100);
    return "data:text/css;base64," + Base64.getEncoder().encodeToString(rules.getBytes(UTF_8));
  }

  public void resizeCode(IntUnaryOperator change) {
    codeSize.set(
        Math.max(LEAST_CODE_SIZE, Math.min(MOST_CODE_SIZE, change.applyAsInt(codeSize.get()))));
  }

  public void store(Settings settings) {
    settings.set("theme", dark.get() ? "dark" : "light");
    settings.set("code.lines", wrapsCode.get() ? "wrapped" : "whole");
    settings.set("scale", scale.get());
    settings.set("code.size", codeSize.get());
  }
}
