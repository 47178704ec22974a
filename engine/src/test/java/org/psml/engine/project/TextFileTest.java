package org.psml.engine.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "größe = 1;\n// é\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,LF",
    "UTF-8,true,CRLF",
    "UTF-16LE,true,CRLF",
    "UTF-16BE,true,CR",
    "windows-1252,false,CRLF"
  })
  void aFileReadsAlikeHoweverItWasSavedAndIsSavedTheSameWay(
      String charset, boolean marked, String lineEnd) throws IOException {
    String stored =
        (marked ? "\uFEFF" : "")
            + TEXT.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Path file = Files.write(folder.resolve("a"), stored.getBytes(charset));
    TextFile read = TextFile.read(file);
    assertThat(read.text()).isEqualTo(TEXT);
    read.withText("x" + TEXT).write(file);
    assertThat(Files.readAllBytes(file))
        .isEqualTo(stored.replaceFirst("g", "xg").getBytes(charset));
  }

  @Test
  void aCharacterThatTheEncodingLacksIsNotLost() throws IOException {
    Path file = Files.write(folder.resolve("a"), TEXT.getBytes("windows-1252"));
    TextFile.read(file).withText("π").write(file);
    assertThat(TextFile.read(file).text()).isEqualTo("π");
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, 煉瓦の壁、表の高さ",
    "GBK, 砖墙的高度亖",
    "GBK, 联通为",
    "windows-1250, Výška zdi: ťuk Źle"
  })
  void aCommentInAnotherEncodingKeepsItsBytes(String charset, String comment) throws IOException {
    String stored = "a = 1; // " + comment + "\r\nb = 1;\n// " + comment + "\r\n";
    TextFile read = TextFile.decode(stored.getBytes(charset));
    assertThat(read.withText(read.text().replace("= 1", "= 25")).bytes())
        .isEqualTo(stored.replace("= 1", "= 25").getBytes(charset));
  }

  @Test
  void anInsertionIntoAnyBytesChangesNoOtherByte() throws IOException {
    Random random = new Random(1);
    List<String> pieces = List.of("a", "b ", "\n", "\r\n", "\rx", "é", "🧱", "ß");
    for (int round = 0; round < 2000; round++) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int i = random.nextInt(30); i >= 0; i--) {
        bytes.writeBytes(
            random.nextInt(2 + round % 9) == 0
                ? new byte[] {(byte) (128 + random.nextInt(126))}
                : pieces.get(random.nextInt(pieces.size())).getBytes(UTF_8));
      }
      TextFile read = TextFile.decode(bytes.toByteArray());
      String text = read.text();
      int at =
          text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
      String edited = text.substring(0, at) + "#" + text.substring(at);
      String written = new String(read.withText(edited).bytes(), StandardCharsets.ISO_8859_1);
      assertThat(written).containsOnlyOnce("#");
      assertThat(written.replace("#", "")).isEqualTo(bytes.toString(StandardCharsets.ISO_8859_1));
    }
  }

  @Test
  void aCharacterThatAnUnknownEncodingLacksIsRefusedUntilTheUserNamesTheEncoding()
      throws IOException {
    Charset japanese = Charset.forName("Shift_JIS");
    TextFile read = TextFile.decode("// 煉瓦の壁、表\r\n".getBytes(japanese));
    String edited = read.text() + "// π\n";
    assertThatThrownBy(() -> read.withText(edited)).hasMessageContaining("line 2 has 'π'");
    assertThat(read.convertedToUtf8(edited, japanese).bytes())
        .isEqualTo("// 煉瓦の壁、表\r\n// π\r\n".getBytes(UTF_8));
  }

  @Test
  void binaryDataIsRefused() {
    assertThatThrownBy(() -> TextFile.decode(new byte[] {'a', 0, 'b', 0}))
        .hasMessageContaining("not text");
  }
}
