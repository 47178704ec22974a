package org.psml.ui.editor.recovery;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.project.TextFile;
import org.psml.ui.editor.document.UnsavedText;

/**
 * Reads and writes a journal. It is a properties file, which can hold any text. Entry N has the
 * keys {@code N.file}, {@code N.base}, {@code N.text} and, optionally, {@code N.stored} in base 64.
 */
final class JournalFormat {
  private static final String VERSION = "1";

  private JournalFormat() {}

  /** Replaces a journal in one step. */
  static void write(List<UnsavedText> entries, Path journal) throws IOException {
    Properties keys = new Properties();
    keys.setProperty("version", VERSION);
    for (int i = 0; i < entries.size(); i++) {
      UnsavedText entry = entries.get(i);
      keys.setProperty(i + ".file", entry.file().toString());
      keys.setProperty(i + ".base", entry.base());
      keys.setProperty(i + ".text", entry.text());
      if (entry.stored() != null) {
        keys.setProperty(i + ".stored", Base64.getEncoder().encodeToString(entry.stored().bytes()));
      }
    }
    StagedFiles.write(journal, out -> keys.store(out, "Unsaved text of PSML Studio"));
  }

  /** Fails for a journal that is damaged or of another version. */
  static List<UnsavedText> read(Path journal) throws IOException {
    Properties keys = new Properties();
    List<UnsavedText> entries = new ArrayList<>();
    try (InputStream in = Files.newInputStream(journal)) {
      keys.load(in);
      if (!take(keys, "version").equals(VERSION)) {
        throw new IOException("it is of another version of PSML Studio");
      }
      do {
        int i = entries.size();
        String stored = (String) keys.remove(i + ".stored");
        entries.add(
            new UnsavedText(
                Path.of(take(keys, i + ".file")).toAbsolutePath(),
                take(keys, i + ".base"),
                take(keys, i + ".text"),
                stored == null ? null : TextFile.decode(Base64.getDecoder().decode(stored))));
      } while (!keys.isEmpty());
      return entries;
    } catch (IllegalArgumentException malformed) {
      throw new IOException("it is damaged", malformed);
    }
  }

  private static String take(Properties keys, String key) throws IOException {
    if (keys.remove(key) instanceof String value) {
      return value;
    }
    throw new IOException("it is damaged");
  }
}
