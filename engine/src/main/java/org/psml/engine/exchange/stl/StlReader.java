package org.psml.engine.exchange.stl;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.exchange.input.WordLines;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.geometry.mesh.repair.PolygonSoup;

/** Reads the triangles of a binary or a text STL file. */
public final class StlReader {
  private static final int HEADER_BYTES = 84;
  private static final int TRIANGLE_BYTES = 50;
  private static final int COLOUR_FLAG = 0x8000;

  private StlReader() {}

  /** Fills the import's soup. */
  public static void read(MeshImport job) throws IOException {
    try (InputStream stream = new BufferedInputStream(job.open(job.file), 1 << 16)) {
      stream.mark(1024);
      byte[] start = stream.readNBytes(512);
      stream.reset();
      if (isText(start)) {
        readText(job.lines(job.file, stream), job.soup);
      } else {
        readBinary(new DataInputStream(stream), job);
      }
    }
  }

  /** Binary files may begin with "solid" too, but their count of triangles has a byte of 0. */
  private static boolean isText(byte[] start) {
    boolean wide = start.length > 1 && (start[0] & 0xFE) == 0xFE && (start[1] & 0xFE) == 0xFE;
    String text = new String(start, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.indexOf('\0') < 0;
  }

  private static void readText(WordLines lines, PolygonSoup soup) throws IOException {
    int corners = 0;
    while (lines.next()) {
      switch (lines.keyword()) {
        case "vertex" -> {
          addCorner(soup, lines.number(1), lines.number(2), lines.number(3), PolygonSoup.NONE);
          corners++;
        }
        case "endloop" -> {
          if (corners < 3) {
            throw lines.error(0, "a facet needs at least 3 corners, not " + corners, null);
          }
          soup.endPolygon(PolygonSoup.NONE, true);
          corners = 0;
        }
        case "solid", "facet", "outer", "endfacet", "endsolid", "end", "color" -> {}
        default ->
            throw lines.error(0, lines.quote(0) + " begins no statement of an STL file", null);
      }
    }
    if (corners > 0) {
      throw new IOException("it is cut short within a facet");
    }
  }

  private static void readBinary(DataInputStream stream, MeshImport job) throws IOException {
    byte[] header = stream.readNBytes(HEADER_BYTES);
    if (header.length < HEADER_BYTES) {
      throw new IOException("it is too short to be an STL file");
    }
    long count =
        Integer.toUnsignedLong(ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(80));
    PolygonSoup.checkSize(0, count);
    boolean magics = new String(header, StandardCharsets.ISO_8859_1).contains("COLOR=");
    ByteBuffer row = ByteBuffer.allocate(TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    // Programs that stream the file may leave its count at 0.
    for (long done = 0; done < count || count == 0; done++) {
      job.cancellation.check();
      if (stream.readNBytes(row.array(), 0, TRIANGLE_BYTES) < TRIANGLE_BYTES) {
        if (count == 0) {
          return;
        }
        throw new IOException(
            "it is cut short after " + done + " of its " + Wording.count(count, "triangle"));
      }
      int colour = colour(row.getChar(48), magics);
      for (int at = 12; at < 48; at += 12) {
        addCorner(job.soup, row.getFloat(at), row.getFloat(at + 4), row.getFloat(at + 8), colour);
      }
      job.soup.endPolygon(PolygonSoup.NONE, true);
    }
  }

  /**
   * Five bits to each part. VisCAM has blue lowest and sets the top bit for a colour; Magics has
   * red lowest and clears it.
   */
  private static int colour(int bits, boolean magics) {
    if (bits == 0 || ((bits & COLOUR_FLAG) == 0) != magics) {
      return PolygonSoup.NONE;
    }
    int low = bits & 31;
    int high = (bits >> 10) & 31;
    return PackedColour.pack(
        new Vec3(magics ? low : high, (bits >> 5) & 31, magics ? high : low).times(255 / 31.0));
  }

  private static void addCorner(PolygonSoup soup, double x, double y, double z, int colour) {
    soup.addCorner(soup.addPoint(x, y, z), PolygonSoup.NONE, PolygonSoup.NONE, colour);
  }
}
