package org.psml.engine.exchange.ply;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.input.LineReader;
import org.psml.engine.exchange.input.WordLines;

/** The header of a PLY file, and its rows one by one. */
final class PlyFile {
  private static final int LONGEST_LIST = 1 << 24;

  /** A column. It holds a list if it has a type for its length. */
  record Column(String name, PlyType type, @Nullable PlyType lengthType) {}

  /** What PLY calls an element: some rows of the same columns. */
  record Table(String name, long rows, List<Column> columns) {
    /** The number of the column that has the first of some names, or -1. */
    int column(String... names) {
      List<String> own = columns.stream().map(Column::name).toList();
      return Arrays.stream(names)
          .mapToInt(own::indexOf)
          .filter(at -> at >= 0)
          .findFirst()
          .orElse(-1);
    }
  }

  final List<Table> tables = new ArrayList<>();

  /** The images that MeshLab names in comments. */
  final List<String> textures = new ArrayList<>();

  private final WordLines lines;
  private final InputStream binary;
  private final ByteBuffer data = ByteBuffer.allocate(1 << 16).limit(0);
  private boolean isText = true;
  private int word;

  PlyFile(Path file, InputStream stream, Cancellation cancellation) throws IOException {
    LineReader reader = new LineReader(stream);
    lines = new WordLines(file, reader, cancellation);
    if (!lines.next() || !lines.keyword().equals("ply")) {
      throw new IOException("it does not begin with 'ply', as a PLY file does");
    }
    while (nextLine() && !lines.keyword().equals("end_header")) {
      headerLine();
    }
    word = lines.count() + 1;
    binary = reader.rest();
  }

  private boolean nextLine() throws IOException {
    if (!lines.next()) {
      throw new IOException("it is cut short");
    }
    return true;
  }

  private void headerLine() {
    switch (lines.keyword()) {
      case "format" -> {
        isText = lines.word(1).equalsIgnoreCase("ascii");
        data.order(lines.word(1).contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      }
      case "element" ->
          tables.add(
              new Table(
                  lines.word(1).toLowerCase(Locale.ROOT),
                  (long) lines.number(2),
                  new ArrayList<>()));
      case "property" -> {
        if (tables.isEmpty()) {
          throw lines.error(0, "a property stands before the first element", null);
        }
        boolean list = lines.word(1).equals("list");
        tables
            .get(tables.size() - 1)
            .columns()
            .add(
                new Column(
                    lines.word(list ? 4 : 2).toLowerCase(Locale.ROOT),
                    PlyType.named(lines, list ? 3 : 1),
                    list ? PlyType.named(lines, 2) : null));
      }
      default -> {
        if (lines.word(1).equalsIgnoreCase("TextureFile")) {
          textures.add(lines.rest(2));
        }
      }
    }
  }

  /** Reads the next row, which is one of this table: for each column its number or its list. */
  void readRow(Table table, double[][] row) throws IOException {
    for (int i = 0; i < row.length; i++) {
      Column column = table.columns().get(i);
      double length = column.lengthType() == null ? 1 : next(column.lengthType());
      if (!(length >= 0 && length <= LONGEST_LIST)) {
        throw new IOException(
            "a list of its " + table.name() + " has " + Wording.number(length) + " entries");
      }
      row[i] = row[i] != null && row[i].length == length ? row[i] : new double[(int) length];
      for (int k = 0; k < length; k++) {
        row[i][k] = next(column.type());
      }
    }
  }

  private double next(PlyType type) throws IOException {
    if (isText) {
      word = word > lines.count() && nextLine() ? 0 : word;
      // Programs write "nan" for a normal that they could not work out.
      boolean undefined = lines.word(word++).toLowerCase(Locale.ROOT).endsWith("nan");
      return undefined ? Double.NaN : lines.number(word - 1);
    }
    if (data.remaining() < type.bytes) {
      data.compact();
      int read = binary.readNBytes(data.array(), data.position(), data.remaining());
      data.limit(data.position() + read).rewind();
      if (data.remaining() < type.bytes) {
        throw new IOException("it is cut short");
      }
    }
    return type.read(data);
  }
}
