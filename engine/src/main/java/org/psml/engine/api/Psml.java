package org.psml.engine.api;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.ShapePath;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;

/**
 * A model's main file, with the values to derive it with.
 *
 * <p>It remembers what it has derived, so after a change of a value or a file only what depends on
 * the change is derived again. Use it from one thread at a time; for parallel work, load the file
 * once for each thread.
 */
public final class Psml implements AutoCloseable {
  private final Engine engine = new Engine();
  private final Request request;
  private Options options = Options.DEFAULT;
  private boolean closed;

  private Psml(Path file) {
    request = Request.of(file);
  }

  /**
   * Opens the .psm file whose {@code main} is to run. Each {@link #derive} reads the files as they
   * are then.
   *
   * @throws NoSuchFileException if there is no such file
   */
  public static Psml load(Path file) throws NoSuchFileException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    return new Psml(file);
  }

  /** Sets an attribute ({@code tile.width}) or a field ({@code height}, {@code Tower.height}). */
  public Psml set(String name, double number) {
    return set(name, numeral(number));
  }

  /** Sets an attribute or a field to true or false. */
  public Psml set(String name, boolean truth) {
    return set(name, new Literal.OfBoolean(truth));
  }

  /** Sets an attribute or a field to a text, which is taken as it is, without quotes or escapes. */
  public Psml set(String name, String text) {
    return set(name, new Literal.OfText(requireNonNull(text)));
  }

  /** Sets an attribute or a field to a list of numbers, such as a colour. */
  public Psml set(String name, double[] numbers) {
    return set(name, new Literal.OfList(Arrays.stream(numbers).mapToObj(Psml::numeral).toList()));
  }

  private Psml set(String name, Literal value) {
    options = options.with(composed(name), value);
    return this;
  }

  /** Loads the attribute group {@code replacement} wherever the model asks for {@code asked}. */
  public Psml group(String asked, String replacement) {
    options = options.with(new Options.Redirect(null, composed(asked), composed(replacement)));
    return this;
  }

  /** Sets the seed of {@code Math.random}; at first it is 0. */
  public Psml seed(long seed) {
    options = options.withSeed(seed);
    return this;
  }

  /** Sets the sides to a full turn of a curved mesh, from 3 to 1024; at first there are 64. */
  public Psml segments(int segments) {
    options = checked(() -> options.withSegments(segments));
    return this;
  }

  /** Allows from 1 to 100 times the usual terminals, loop steps, depth and printed output. */
  public Psml limits(int times) {
    options = checked(() -> options.withLimits(times));
    return this;
  }

  /** Forgets all that was set. */
  public Psml reset() {
    options = Options.DEFAULT;
    return this;
  }

  /**
   * Derives the model.
   *
   * @throws PsmlException if the model or one of its files has an error
   * @throws IllegalArgumentException if a name or group that was set does not fit the model
   * @throws CancellationException if the calling thread is interrupted
   */
  public PsmlModel derive() throws PsmlException {
    if (closed) {
      throw new IllegalStateException("it is closed");
    }
    Outcome outcome = checked(() -> engine.run(request.with(options), new Cancellation()));
    List<Problem> problems = outcome.diagnostics().stream().map(Problem::of).toList();
    if (outcome.model() == null) {
      throw new PsmlException(problems);
    }
    return new PsmlModel(outcome.model(), problems, List.copyOf(outcome.output()), outcome.files());
  }

  /** Ends the deriving. Models that were derived stay usable. */
  @Override
  public void close() {
    closed = true;
    engine.close();
  }

  private static Literal numeral(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException(number + " is not a finite number");
    }
    return new Literal.OfNumber(number);
  }

  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Keeps the engine's own exceptions for a wrong call from the caller. */
  @SuppressWarnings("UnusedException")
  static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidOptionException | ShapePath.Invalid wrong) {
      throw new IllegalArgumentException(wrong.getMessage());
    }
  }
}
