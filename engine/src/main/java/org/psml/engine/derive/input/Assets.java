package org.psml.engine.derive.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.outline.OutlineFile;
import org.psml.engine.syntax.AttributeFile;

/** The files that a derivation reads. Each must give the same answer throughout a run. */
public interface Assets {
  /** Parses an attribute file, or throws a {@link Mistake} that lies in it. */
  AttributeFile attributes(Path file) throws IOException;

  /** Reads a mesh file, or throws a {@link Mistake} that lies in it. */
  ImportedMesh mesh(Path file, Cancellation cancellation) throws IOException;

  /** Reads a file of outlines, or throws a {@code SourceError} that lies in it. */
  OutlineFile outlines(Path file, int segments, Cancellation cancellation) throws IOException;

  /** Throws if a file is no image that can be shown. */
  void checkImage(Path file) throws IOException;

  /** The names of the files beside one, for hints. */
  List<String> namesBeside(Path file);

  /** What may have been meant by the name of a file that is not there. */
  default @Nullable String hintFor(Path file) {
    List<String> names = namesBeside(file);
    String name = String.valueOf(file.getFileName());
    return names.contains(name) ? null : Wording.didYouMean(name, names);
  }

  /** The warning for an image that cannot be used. */
  static String imageWarning(String name, String reason) {
    return "the image '" + name + "' is left out: " + reason;
  }

  /** The message for a file of some kind that cannot be read. */
  static String unreadable(String kind, String name, IOException fault) {
    return "the " + kind + " '" + name + "' cannot be read: " + Storage.reason(fault);
  }
}
