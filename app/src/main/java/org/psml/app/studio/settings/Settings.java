package org.psml.app.studio.settings;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psml.engine.project.TextFile;

/** What is remembered between starts. A value that is missing or makes no sense has its default. */
public final class Settings {
  private static final int MOST_RECENT = 10;

  /** A model that was open, with the seed that it had. */
  public record RecentModel(Path main, long seed) {}

  private final Path file;
  private final Properties values = new Properties();

  public Settings(UserFolders folders) {
    file = folders.state().resolve("settings.properties");
    try {
      values.load(new StringReader(TextFile.read(file).text()));
    } catch (IOException | IllegalArgumentException missingOrDamaged) {
      values.clear();
    }
  }

  public String text(String key) {
    return values.getProperty(key, "").strip();
  }

  public double number(String key, double least, double most, double otherwise) {
    try {
      double value = Double.parseDouble(text(key));
      return value >= least && value <= most ? value : otherwise;
    } catch (NumberFormatException notANumber) {
      return otherwise;
    }
  }

  public void set(String key, String value) {
    values.setProperty(key, value);
  }

  /** Sets a number, or with NaN goes back to the default. */
  public void set(String key, double value) {
    if (Double.isNaN(value)) {
      values.remove(key);
    } else {
      BigDecimal rounded = BigDecimal.valueOf(Math.rint(value * 1000) / 1000);
      set(key, rounded.stripTrailingZeros().toPlainString());
    }
  }

  /** Newest first. */
  public List<RecentModel> recent() {
    List<RecentModel> recent = new ArrayList<>();
    for (int n = 1; n <= MOST_RECENT; n++) {
      String seed = text("recent." + n + ".seed");
      path("recent." + n)
          .ifPresent(
              main ->
                  recent.add(
                      new RecentModel(
                          main, seed.matches("-?[0-9]{1,18}") ? Long.parseLong(seed) : 0)));
    }
    return recent;
  }

  private Optional<Path> path(String key) {
    try {
      return Optional.of(Path.of(text(key))).filter(Path::isAbsolute);
    } catch (InvalidPathException damaged) {
      return Optional.empty();
    }
  }

  public void remember(RecentModel newest) {
    List<RecentModel> all =
        Stream.concat(
                Stream.of(newest),
                recent().stream().filter(old -> !old.main().equals(newest.main())))
            .limit(MOST_RECENT)
            .toList();
    values.keySet().removeIf(key -> key.toString().startsWith("recent."));
    for (int i = 0; i < all.size(); i++) {
      set("recent." + (i + 1), all.get(i).main().toString());
      if (all.get(i).seed() != 0) {
        set("recent." + (i + 1) + ".seed", Long.toString(all.get(i).seed()));
      }
    }
  }

  /** Returns whether it could; the studio works without. */
  public boolean save() {
    try {
      StringWriter text = new StringWriter();
      values.store(text, null);
      TextFile.of(
              text.toString().lines().skip(1).sorted().collect(Collectors.joining("\n", "", "\n")))
          .write(file);
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }
}
