package org.psml.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.exchange.Staging;

/**
 * The text of a file that was not saved.
 *
 * @param base a digest of the version on disk that it was made from
 */
record Unsaved(Path file, String base, String text) {
  private static final String VERSION = "1";

  static String digest(String text) {
    Digest digest = new Hasher().add(text).digest();
    return "%016x%016x".formatted(digest.high(), digest.low());
  }

  /** Replaces a journal in one step. It is a properties file, which can hold any text. */
  static void write(List<Unsaved> all, Path journal) throws IOException {
    Properties stored = new Properties();
    stored.setProperty("version", VERSION);
    for (int i = 0; i < all.size(); i++) {
      stored.setProperty(i + ".file", all.get(i).file.toString());
      stored.setProperty(i + ".base", all.get(i).base);
      stored.setProperty(i + ".text", all.get(i).text);
    }
    Staging.write(journal, out -> stored.store(out, "Unsaved text of PSML Studio"));
  }

  /** Fails for a journal that is damaged or of another version. */
  static List<Unsaved> read(Path journal) throws IOException {
    Properties stored = new Properties();
    List<Unsaved> all = new ArrayList<>();
    try (InputStream in = Files.newInputStream(journal)) {
      stored.load(in);
      if (!field(stored, "version").equals(VERSION)) {
        throw new IOException("it is of another version of PSML Studio");
      }
      do {
        int i = all.size();
        Path file = Path.of(field(stored, i + ".file")).toAbsolutePath();
        all.add(new Unsaved(file, field(stored, i + ".base"), field(stored, i + ".text")));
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
