package org.psml.engine.exchange.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;

class ScanReaderTest {
  private static final List<Vec3> POINTS =
      IntStream.range(0, 8)
          .mapToObj(i -> new Vec3(452_000.125 + i * i, 5_247_000.5 - i, -3.25 + i))
          .toList();

  @TempDir Path folder;

  private List<Vec3> read(String name, byte[] content) throws IOException {
    Scan scan = ScanReader.read(Files.write(folder.resolve(name), content), new Cancellation());
    return IntStream.range(0, scan.size()).mapToObj(scan::point).toList();
  }

  /** The pattern gets x, y, z and the point's number. */
  private static String text(String heading, String pattern, Locale locale) {
    return heading
        + IntStream.range(0, POINTS.size())
            .mapToObj(
                i ->
                    String.format(
                        locale,
                        pattern,
                        POINTS.get(i).x(),
                        POINTS.get(i).y(),
                        POINTS.get(i).z(),
                        i + 1))
            .collect(Collectors.joining());
  }

  static Stream<String> clouds() {
    Locale plain = Locale.ROOT;
    return Stream.of(
        text("", "%.3f %.3f %.3f\n", plain),
        text("//X Y Z R G B\n8\n", "%.3f %.3f %.3f 255 0 12\r\n", plain),
        text("# x y z\n", "  %.3f \t %.3f   %.3f\r", plain),
        text("\uFEFFx,y,z\n", "%.3f, %.3f, %.3f\n", plain) + ",,\n\nnan,nan,nan\n",
        text("sep=;\nNr;Höhe;Z (m);Y (m);X (m)\n", "%4$d;7;%3$.3f;%2$.3f;%1$.3f\n", Locale.GERMANY),
        text("", "%.3f\t%.3f\t%.3f\n", Locale.GERMANY),
        text("", "%.3f %.3f %.3f\n", Locale.GERMANY),
        text("", "%,.3f;%,.3f;%,.3f\n", Locale.GERMANY),
        text("\"X\",\"Y\",\"Z\"\n", "\"%.3f\",\"%.3f\",\"%.3f\"\n", Locale.GERMANY),
        text(
            "Point,Northing,Easting,Elevation,Code\n",
            "P%4$d,%2$.3f,%1$.3f,%3$.3f,top of wall\n",
            plain),
        text("", "%4$d,%1$.3f,%2$.3f,%3$.3f\n", plain),
        text("", "%,.3f;%,.3f;%,.3f\n", Locale.FRANCE),
        text("", "%.12e|%.12e|%.12e\n", plain));
  }

  @ParameterizedTest
  @MethodSource("clouds")
  void textIsReadAsProgramsAndSpreadsheetsSaveIt(String text) throws IOException {
    assertThat(read("a.csv", text.getBytes(StandardCharsets.UTF_8)))
        .containsExactlyInAnyOrderElementsOf(POINTS);
    assertThat(read("a.txt", text.replace("\uFEFF", "").getBytes(StandardCharsets.UTF_16)))
        .containsExactlyInAnyOrderElementsOf(POINTS);
  }

  @Test
  void aBinaryPlyKeepsItsDoubles() throws IOException {
    ByteBuffer data = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    data.put(
        """
        ply
        format binary_little_endian 1.0
        element vertex 8
        property double x
        property double y
        property double z
        property uchar red
        element face 0
        property list uchar int vertex_indices
        end_header
        """
            .getBytes(StandardCharsets.US_ASCII));
    POINTS.forEach(p -> data.putDouble(p.x()).putDouble(p.y()).putDouble(p.z()).put((byte) 10));
    assertThat(read("a.ply", Arrays.copyOf(data.array(), data.position())))
        .containsExactlyInAnyOrderElementsOf(POINTS);
    assertThatThrownBy(() -> read("b.ply", Arrays.copyOf(data.array(), data.position() - 9)))
        .hasMessageContaining("b.ply", "cut short");
  }

  @Test
  void aMeshIsSampledByAreaWhereItStands() throws IOException {
    List<Vec3> points =
        read(
            "a.obj", "v 100 0 0\nv 106 0 0\nv 100 3 0\nf 1 2 3\n".getBytes(StandardCharsets.UTF_8));
    Vec3 mean = points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    assertThat(mean.minus(new Vec3(102, 1, 0)).length()).isLessThan(0.02);
  }

  @Test
  void aBadLineIsNamed() {
    byte[] text = "1 2 3\n4 5 6\n7 eight 9\n".getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> read("a.xyz", text))
        .hasMessageContaining("a.xyz", "line 3, column 2: 'eight' is not a number");
    byte[] first = "x,y,z\nn/a,2,3\n4,5,6\n".getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> read("a.csv", first)).hasMessageContaining("line 2, column 1");
    assertThatThrownBy(() -> read("a.xyz", new byte[0])).hasMessageContaining("no x, y and z");
  }

  @Test
  void ofTooManyPointsAFairSampleIsKeptInRandomOrder() {
    PointReservoir reservoir = new PointReservoir();
    int count = 3 * PointReservoir.MOST;
    IntStream.range(0, count).forEach(i -> reservoir.add((double) i / count, 0, 0));
    Scan scan = reservoir.scan();
    assertThat(scan.total()).isEqualTo(count);
    assertThat(
            IntStream.range(0, scan.size()).mapToDouble(i -> scan.point(i).x()).distinct().count())
        .isEqualTo(PointReservoir.MOST);
    assertThat(scan.first(5000).core().centre().x()).isCloseTo(0.5, within(0.01));
  }
}
