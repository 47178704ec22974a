package org.psml.app;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.psml.app.cli.CommandLineApp;
import org.psml.app.studio.Studio;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.ClassFile;

/** Starts the product. */
public final class Main {
  private static final String SAMPLE =
      """
    public class A extends ShapeGrammar {
      double w = 1;
      public static void main(String[] args) {
        rules { a::I(box, {w, 1, 0.5}) repeat(x, {w / 2}){b}; b::{terminal}; }
      }
    }
    """;

  private Main() {}

  public static void main(String[] args) {
    warmUpParser();
    Charset charset = outputCharset();
    PrintWriter out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, charset)));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, charset), true);
    System.exit(CommandLineApp.execute(args, out, err, path -> Studio.launch(path, System::exit)));
  }

  /** UTF-8, except on a Windows console, which has a code page of its own. */
  private static Charset outputCharset() {
    Console console =
        System.getProperty("os.name", "").startsWith("Windows") ? System.console() : null;
    return console == null ? StandardCharsets.UTF_8 : console.charset();
  }

  /** The parser takes as long to start as the command line to be read, so another core does it. */
  private static void warmUpParser() {
    Thread thread = new Thread(() -> ClassFile.parse(new Source(Path.of("A.psm"), SAMPLE)));
    thread.setDaemon(true);
    thread.start();
  }
}
