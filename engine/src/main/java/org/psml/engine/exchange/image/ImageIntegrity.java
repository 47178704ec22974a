package org.psml.engine.exchange.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Reads the header of a PNG or a JPEG, and finds what a broken download or copy does to one. It
 * decodes nothing, and so does not wait for the image libraries to load.
 */
final class ImageIntegrity {
  /**
   * What the header tells.
   *
   * @param portable whether every program can show it, which is not so of a CMYK JPEG
   */
  record Header(long width, long height, boolean isJpeg, boolean mayHaveAlpha, boolean portable) {}

  private static final int PNG_SIGNATURE = 0x89504E47;
  private static final int HEADER_CHUNK = 0x49484452; // IHDR
  private static final int TRANSPARENCY_CHUNK = 0x74524E53; // tRNS
  private static final int LAST_CHUNK = 0x49454E44; // IEND
  private static final int ALPHA_BIT = 4;
  private static final int JPEG_SIGNATURE = 0xFFD8FF;
  private static final int MARKER = 0xFF;
  private static final int BASELINE_FRAME = 0xC0;
  private static final int PROGRESSIVE_FRAME = 0xC2;
  private static final int START_OF_SCAN = 0xDA;
  private static final int END_OF_IMAGE = 0xD9;

  private ImageIntegrity() {}

  /** The header of a PNG or JPEG file that is whole; null if the stream holds another format. */
  static @Nullable Header scan(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    in.mark(Integer.BYTES);
    int start =
        ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(Integer.BYTES), Integer.BYTES)).getInt();
    in.reset();
    return start == PNG_SIGNATURE ? png(in) : start >>> 8 == JPEG_SIGNATURE ? jpeg(in) : null;
  }

  /** Reads to the last chunk, and throws if a chunk does not match its checksum. */
  private static Header png(DataInputStream in) throws IOException {
    in.skipNBytes(Long.BYTES);
    ByteBuffer block = ByteBuffer.allocate(1 << 13);
    long width = 0;
    long height = 0;
    boolean alpha = false;
    int type;
    do {
      long left = Integer.toUnsignedLong(in.readInt());
      type = in.readInt();
      CRC32 sum = new CRC32();
      sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(type).array());
      for (; left > 0; left -= block.capacity()) {
        int count = (int) Math.min(left, block.capacity());
        in.readFully(block.array(), 0, count);
        sum.update(block.array(), 0, count);
      }
      if (type == HEADER_CHUNK) {
        width = Integer.toUnsignedLong(block.getInt(0));
        height = Integer.toUnsignedLong(block.getInt(4));
        alpha = (block.get(9) & ALPHA_BIT) != 0;
      }
      alpha |= type == TRANSPARENCY_CHUNK;
      boolean essential = Character.isUpperCase(type >>> 24);
      if (in.readInt() != (int) sum.getValue()
          && essential
          && !ImageFiles.isTooLarge(width, height)) {
        throw new IOException("a checksum is wrong");
      }
    } while (type != LAST_CHUNK && !ImageFiles.isTooLarge(width, height));
    return new Header(width, height, false, alpha, true);
  }

  /** Reads to the end marker. Segments are stepped over, since a thumbnail has one of its own. */
  private static Header jpeg(DataInputStream in) throws IOException {
    nextMarker(in);
    Header header = null;
    int marker;
    while ((marker = nextMarker(in)) != START_OF_SCAN) {
      ByteBuffer segment = ByteBuffer.allocate(Math.max(0, in.readUnsignedShort() - 2));
      in.readFully(segment.array());
      // Of C0 to CF, C4, C8 and CC are tables and the others begin a frame.
      boolean frame = marker >> 4 == 0xC && (marker == BASELINE_FRAME || marker % 4 != 0);
      if (frame && segment.capacity() > 5) {
        boolean portable =
            marker <= PROGRESSIVE_FRAME && segment.get(0) == 8 && segment.get(5) != 4;
        header = new Header(segment.getChar(3), segment.getChar(1), true, false, portable);
      }
    }
    if (header == null) {
      throw new IOException("it has no frame header");
    }
    while (marker != END_OF_IMAGE && !ImageFiles.isTooLarge(header.width(), header.height())) {
      marker = nextMarker(in);
    }
    return header;
  }

  private static int nextMarker(DataInputStream in) throws IOException {
    int last = 0;
    int next = in.readUnsignedByte();
    while (last != MARKER || next == MARKER || next == 0) {
      last = next;
      next = in.readUnsignedByte();
    }
    return next;
  }
}
