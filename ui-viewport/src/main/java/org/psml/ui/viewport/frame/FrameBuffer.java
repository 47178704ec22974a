package org.psml.ui.viewport.frame;

import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Pixels that another thread fills and JavaFX shows without a copy on the UI thread. */
public final class FrameBuffer {
  final int width;
  final int height;
  final int[] argb;

  private final PixelBuffer<IntBuffer> shared;
  private @Nullable Image image;

  FrameBuffer(int width, int height) {
    this.width = width;
    this.height = height;
    argb = new int[width * height];
    shared =
        new PixelBuffer<>(width, height, IntBuffer.wrap(argb), PixelFormat.getIntArgbPreInstance());
  }

  /** The pixels as they are now. On the UI thread. */
  public Image image() {
    if (image == null) {
      image = new WritableImage(shared);
    }
    shared.updateBuffer(whole -> null);
    return image;
  }
}
