package org.psml.app.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A command line, carried out in this process. */
record Call(int status, String out, String err) {
  static Call of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status =
        CommandLineApp.execute(words, new PrintWriter(out), new PrintWriter(err), file -> 7);
    return new Call(status, out.toString().replace("\r", ""), err.toString().replace("\r", ""));
  }
}
