package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Model;

/** A project held in buffers, with an engine that lives from one edit to the next. */
public final class Sandbox implements AutoCloseable {
  private static final Path NOWHERE = Path.of("no-such-folder").toAbsolutePath();

  private final Path folder;
  private final Engine engine;
  private final Map<Path, String> buffers = new HashMap<>();
  private String main = "M.psm";
  private Options options = Options.DEFAULT;

  public Sandbox() {
    this(NOWHERE, new Engine());
  }

  /** A project whose other files are in a real folder. */
  public Sandbox(Path folder) {
    this(folder, new Engine());
  }

  Sandbox(Path folder, Engine engine) {
    this.folder = folder;
    this.engine = engine;
  }

  /** The class M, with these members. */
  public static String model(String members) {
    return "public class M extends ShapeGrammar {\n" + members + "\n}\n";
  }

  /** A main method with these statements. */
  public static String main(String statements) {
    return "public static void main(String[] args) {\n" + statements + "\n}\n";
  }

  public static Result ofMembers(String members) {
    try (Sandbox sandbox = new Sandbox()) {
      return sandbox.put("M.psm", model(members)).run();
    }
  }

  public static Result ofMain(String statements) {
    return ofMembers(main(statements));
  }

  public static Result ofRules(String rules) {
    return ofMain("rules {\n" + rules + "\n}");
  }

  public Sandbox put(String name, String text) {
    buffers.put(folder.resolve(name), text);
    return this;
  }

  public String text(String name) {
    return buffers.get(folder.resolve(name));
  }

  public Sandbox edit(String name, String old, String replacement) {
    assertThat(text(name)).contains(old);
    return put(name, text(name).replace(old, replacement));
  }

  public Sandbox mainFile(String name) {
    main = name;
    return this;
  }

  public Sandbox options(Options newOptions) {
    options = newOptions;
    return this;
  }

  public Request request() {
    return new Request(folder.resolve(main), Map.copyOf(buffers), options);
  }

  public Result run() {
    return new Result(engine.run(request(), new Cancellation()));
  }

  public Result preview() {
    return new Result(engine.preview(request(), new Cancellation()));
  }

  public Result check() {
    return new Result(engine.check(request()));
  }

  /** Runs, and asserts that an engine which caches nothing gives the very same. */
  public Result runAndCompare() {
    Result result = run();
    try (Engine forgetful = new Engine(-1)) {
      Result fresh = new Result(forgetful.run(request(), new Cancellation()));
      assertThat(fresh.outcome().work().reused()).isZero();
      assertThat(result.everything()).isEqualTo(fresh.everything());
    }
    return result;
  }

  @Override
  public void close() {
    engine.close();
  }

  /** The model of some rules, whose file lies in a folder. */
  public static Model modelOfRules(Path folder, String rules) {
    try (Sandbox sandbox = new Sandbox(folder)) {
      return sandbox.put("M.psm", model(main("rules { " + rules + " }"))).run().model();
    }
  }
}
