package org.psml.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.model.ShapePath;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The {@code psml} command; without a subcommand it opens the studio. */
@Command(
    name = "psml",
    description =
        "PSML Studio: solid procedural models, live. Without a command, opens the studio.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = VersionProvider.class,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:a fault in the model or its files", "2:a wrong call"})
public final class CommandLineApp implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int WRONG_CALL = 2;

  /** Opens the studio, and gives the exit status when it has closed. */
  @FunctionalInterface
  public interface Window {
    int open(@Nullable Path fileOrFolder);
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE|FOLDER",
      description = "The model or project to open.")
  private @Nullable Path target;

  private final Window window;
  private final Set<String> commands;

  private CommandLineApp(Window window, Set<String> commands) {
    this.commands = commands;
    this.window = window;
  }

  /** Carries out a command line, and returns its exit status. */
  public static int execute(String[] args, PrintWriter out, PrintWriter err, Window window) {
    ConsoleReporter report = new ConsoleReporter(out, err);
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("run", () -> new RunCommand(report));
    commands.put("check", () -> new CheckCommand(report));
    commands.put("profile", () -> new ProfileCommand(report));
    commands.put("sweep", () -> new SweepCommand(report));
    commands.put("optimize", () -> new OptimizeCommand(report));
    commands.put("fit", () -> new FitCommand(report));
    commands.put("simulate", () -> new SimulateCommand(report));
    commands.put("statics", () -> new StaticsCommand(report));
    commands.put("routes", () -> new RoutesCommand(report));
    CommandLine line = new CommandLine(new CommandLineApp(window, commands.keySet()));
    // Describing a command to picocli takes time, so only the one that is called is described.
    boolean named = args.length > 0 && commands.containsKey(args[0]);
    commands.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.setOut(out).setErr(err).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    line.setParameterExceptionHandler((fault, unused) -> wrongCall(fault, err));
    line.setExecutionExceptionHandler((fault, command, parsed) -> report.failure(fault));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError exhausted) {
      return report.failure(exhausted);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int wrongCall(ParameterException fault, PrintWriter err) {
    Throwable reason = fault.getCause() instanceof ShapePath.Invalid invalid ? invalid : fault;
    err.println("psml: error: " + reason.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return WRONG_CALL;
  }

  @Override
  public Integer call() {
    if (target != null && !Files.exists(target)) {
      throw new InvalidOptionException(
          "there is no file, folder or command '" + target + "'",
          Wording.didYouMean(target.toString(), List.copyOf(commands)));
    }
    return window.open(target);
  }
}
