package org.psml.ui.editor.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.exchange.output.StagedFiles;

/**
 * The text of a file that was not saved.
 *
 * @param base a digest of the version on disk that it was made from
 */
public record UnsavedText(Path file, String base, String text) {
  private static final String VERSION = "1";

  public static String digest(String text) {
    Digest digest = new Hasher().add(text).digest();
    return "%016x%016x".formatted(digest.high(), digest.low());
  }

  /** Replaces a journal in one step. It is a properties file, which can hold any text. */
  public static void write(List<UnsavedText> all, Path journal) throws IOException {
    Properties stored = new Properties();
    stored.setProperty("version", VERSION);
    for (int i = 0; i < all.size(); i++) {
      stored.setProperty(i + ".file", all.get(i).file.toString());
      stored.setProperty(i + ".base", all.get(i).base);
      stored.setProperty(i + ".text", all.get(i).text);
    }
    StagedFiles.write(journal, out -> stored.store(out, "Unsaved text of PSML Studio"));
  }

  /** Fails for a journal that is damaged or of another version. */
  public static List<UnsavedText> read(Path journal) throws IOException {
    Properties stored = new Properties();
    List<UnsavedText> all = new ArrayList<>();
    try (InputStream in = Files.newInputStream(journal)) {
      stored.load(in);
      if (!field(stored, "version").equals(VERSION)) {
        throw new IOException("it is of another version of PSML Studio");
      }
      do {
        int i = all.size();
        Path file = Path.of(field(stored, i + ".file")).toAbsolutePath();
        all.add(new UnsavedText(file, field(stored, i + ".base"), field(stored, i + ".text")));
      } while (stored.size() > 1 + 3 * all.size());
      return all;
    } catch (IllegalArgumentException malformed) {
      throw new IOException("it is damaged", malformed);
    }
  }

  private static String field(Properties stored, String key) throws IOException {
    String value = stored.getProperty(key);
    if (value == null) {
      throw new IOException("it is damaged");
    }
    return value;
  }
}
