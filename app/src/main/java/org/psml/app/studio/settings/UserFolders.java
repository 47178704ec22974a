package org.psml.app.studio.settings;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The folders that the studio writes to by itself.
 *
 * @param state holds the settings, and unsaved text
 * @param projects holds the copies of examples, and is where new projects are offered
 */
public record UserFolders(Path state, Path projects) {

  /** The places that are usual on this system. */
  public static UserFolders ofUser() {
    Path home = Path.of(System.getProperty("user.home"));
    String system = System.getProperty("os.name");
    String named = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
    Path usual = home.resolve(system.startsWith("Mac") ? "Library/Application Support" : ".config");
    Path documents = home.resolve("Documents");
    return new UserFolders(
        (named == null || named.isEmpty() ? usual : Path.of(named))
            .resolve("psml-studio")
            .toAbsolutePath(),
        (Files.isDirectory(documents) ? documents : home).resolve("PSML Studio").toAbsolutePath());
  }
}
