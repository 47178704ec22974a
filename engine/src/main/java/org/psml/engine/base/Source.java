package org.psml.engine.base;

import java.nio.file.Path;

/** The text of one file at one moment. Every line ends in a line feed alone. */
public record Source(Path path, String text) {
  /** The file's name without its folder. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** A file of this name beside this one. */
  public Path beside(String name) {
    return Storage.beside(path, name);
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }
}
