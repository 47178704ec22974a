package org.psml.engine.project;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Finds what a broken download or copy does to a PNG or a JPEG, without decoding it. */
final class ImageIntegrity {
  private static final int PNG_SIGNATURE_BYTES = 8;
  private static final int LAST_CHUNK = 0x49454E44; // IEND
  private static final int MARKER = 0xFF;
  private static final int START_OF_SCAN = 0xDA;
  private static final int END_OF_IMAGE = 0xD9;

  private ImageIntegrity() {}

  /** Reads to the last chunk, and throws if a chunk does not match its checksum. */
  static void checkPng(DataInputStream in) throws IOException {
    in.skipNBytes(PNG_SIGNATURE_BYTES);
    byte[] block = new byte[1 << 13];
    int type;
    do {
      long left = Integer.toUnsignedLong(in.readInt());
      type = in.readInt();
      CRC32 sum = new CRC32();
      sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(type).array());
      for (; left > 0; left -= block.length) {
        int count = (int) Math.min(left, block.length);
        in.readFully(block, 0, count);
        sum.update(block, 0, count);
      }
      boolean essential = Character.isUpperCase(type >>> 24);
      if (in.readInt() != (int) sum.getValue() && essential) {
        throw new IOException("a checksum is wrong");
      }
    } while (type != LAST_CHUNK);
  }

  /** Reads to the end marker. Segments are stepped over, since a thumbnail has one of its own. */
  static void checkJpeg(DataInputStream in) throws IOException {
    nextMarker(in);
    while (nextMarker(in) != START_OF_SCAN) {
      in.skipNBytes(in.readUnsignedShort() - 2L);
    }
    int marker;
    do {
      marker = nextMarker(in);
    } while (marker != END_OF_IMAGE);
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
