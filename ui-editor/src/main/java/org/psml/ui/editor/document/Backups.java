package org.psml.ui.editor.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.psml.engine.project.TextFile;

/** Keeps a version that is about to be replaced in a file beside the original. */
final class Backups {
  private Backups() {}

  /** {@code Name.psm.tag.bak}, or with a number after the tag if that is taken. */
  static Path freeName(Path file, String tag) {
    String stem = file.getFileName() + "." + tag;
    Path copy = file.resolveSibling(stem + ".bak");
    for (int n = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); n++) {
      copy = file.resolveSibling(stem + n + ".bak");
    }
    return copy;
  }

  /** Writes a text in its document's encoding, or in UTF-8 if it does not fit that. */
  static Path keep(Document document, String text, String tag) throws IOException {
    Path copy = freeName(document.path(), tag);
    try {
      document.stored().withText(text).write(copy);
    } catch (TextFile.EncodingException lacking) {
      TextFile.of(text).write(copy);
    }
    return copy;
  }
}
