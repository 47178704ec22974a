package org.psml.app.benchmark;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * The pixels of an Xvfb screen, read from the file that its {@code -fbdir} option keeps them in.
 * Looking costs the X server nothing, so it does not slow down what is measured.
 */
final class VirtualScreen {
  // Offsets in the XWD header, whose numbers are big-endian.
  private static final int HEADER_SIZE = 0;
  private static final int BYTES_PER_LINE = 48;
  private static final int COLOUR_COUNT = 76;
  private static final int BYTES_PER_COLOUR = 12;

  private final ByteBuffer file;
  private final int firstPixel;
  private final int bytesPerLine;

  VirtualScreen(Path xwd) throws IOException {
    try (FileChannel channel = FileChannel.open(xwd)) {
      file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
    firstPixel = file.getInt(HEADER_SIZE) + BYTES_PER_COLOUR * file.getInt(COLOUR_COUNT);
    bytesPerLine = file.getInt(BYTES_PER_LINE);
  }

  /** A number that changes whenever a pixel of the area does. */
  long checksum(Rectangle area) {
    long sum = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
      for (int x = area.x; x < area.x + area.width; x++) {
        sum = 31 * sum + file.getInt(firstPixel + y * bytesPerLine + 4 * x);
      }
    }
    return sum;
  }
}
