package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Test
  void binaryDataIsRefused() {
    assertThatThrownBy(() -> TextFile.decode(new byte[] {'a', 0, 'b', 0}))
        .hasMessageContaining("not text");
  }
}
