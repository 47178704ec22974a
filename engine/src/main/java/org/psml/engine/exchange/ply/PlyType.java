package org.psml.engine.exchange.ply;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.psml.engine.exchange.input.WordLines;

/** The types of a PLY file's numbers. */
enum PlyType {
  INT8("char", 1),
  UINT8("uchar", 1),
  INT16("short", 2),
  UINT16("ushort", 2),
  INT32("int", 4),
  UINT32("uint", 4),
  FLOAT32("float", 4),
  FLOAT64("double", 8);

  final int bytes;
  private final String oldName;

  PlyType(String oldName, int bytes) {
    this.oldName = oldName;
    this.bytes = bytes;
  }

  static PlyType named(WordLines lines, int word) {
    return Arrays.stream(values())
        .filter(
            type ->
                type.name().equalsIgnoreCase(lines.word(word))
                    || type.oldName.equalsIgnoreCase(lines.word(word)))
        .findFirst()
        .orElseThrow(
            () ->
                lines.error(
                    Math.min(word, lines.count()),
                    lines.quote(word) + " is no type of a PLY file",
                    null));
  }

  double read(ByteBuffer data) {
    return switch (this) {
      case INT8 -> data.get();
      case UINT8 -> Byte.toUnsignedInt(data.get());
      case INT16 -> data.getShort();
      case UINT16 -> Short.toUnsignedInt(data.getShort());
      case INT32 -> data.getInt();
      case UINT32 -> (double) Integer.toUnsignedLong(data.getInt());
      case FLOAT32 -> data.getFloat();
      case FLOAT64 -> data.getDouble();
    };
  }

  /** The value of a colour's part at its brightest. */
  double fullColour() {
    return this == FLOAT32 || this == FLOAT64 ? 1 : this == UINT16 ? 65535 : 255;
  }
}
