package org.psml.ui.editor.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.project.TextFile;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.document.UnsavedText;

/**
 * Random sessions of typing, saving, outside edits, deletes, crashes and restores. Each version of
 * a text carries a unique mark, and the test keeps its own list of the marks that must still exist:
 * a version leaves it only when the user edits it or drops it, or another program replaces the file
 * that held it.
 */
class NoLostTextTest {
  private static final int SESSIONS = 60;
  private static final int STEPS = 70;
  private static final Pattern MARK = Pattern.compile("<v\\d+>");

  private @TempDir Path root;

  @Test
  void everyVersionIsStillSomewhereUnlessTheUserDroppedIt() throws IOException {
    for (int seed = 0; seed < SESSIONS * Integer.getInteger("psml.effort", 1); seed++) {
      Session session = new Session(Files.createDirectory(root.resolve("run" + seed)), seed);
      try {
        session.play();
      } finally {
        session.journal.close();
      }
    }
  }

  private static final class Session {
    private final Path folder;
    private final Random random;
    private final List<String> log = new ArrayList<>();
    private final Set<String> wanted = new TreeSet<>();
    private final Map<Path, byte[]> movedAway = new HashMap<>();
    private Documents documents = new Documents();
    private RecoveryJournal journal;
    private Path state;
    private int versions;

    Session(Path folder, int seed) throws IOException {
      this.folder = folder;
      random = new Random(seed);
      log.add("seed " + seed);
      state = Files.createDirectory(folder.resolve("state"));
      journal = new RecoveryJournal(state, documents, log::add);
    }

    void play() throws IOException {
      for (int step = 0; step < STEPS; step++) {
        Path file = folder.resolve(random.nextInt(4) > 0 ? "A.psm" : "B.psm");
        log.add(act(file) + " " + file.getFileName());
        if (random.nextBoolean()) {
          documents.syncWithDisk();
          log.add("look at the disk");
        }
        assertThat(existingMarks()).as("after %s", log).containsAll(wanted);
      }
    }

    private String act(Path file) throws IOException {
      Document open = documents.find(file).orElse(null);
      return switch (random.nextInt(16)) {
        case 0, 1, 2, 3 -> type(file);
        case 4, 5 -> open == null ? "idle" : save(open);
        case 6 -> replaceOutside(file, newVersion().getBytes(UTF_8), "outside edit");
        case 7 -> replaceOutside(file, new byte[9], "power cut");
        case 8, 9 -> moveAwayOrBack(file);
        case 10 -> crash();
        case 11, 12 -> crash() + ", " + restore();
        case 13 -> restore();
        case 14 -> open == null ? "idle" : resolveConflict(open);
        default -> random.nextBoolean() || open == null ? discard() : closeUnsaved(open);
      };
    }

    private String newVersion() {
      String mark = "<v" + ++versions + ">";
      wanted.add(mark);
      return "// é " + mark + "\r\n";
    }

    private String type(Path file) {
      Document document;
      try {
        document = documents.open(file);
      } catch (IOException missingOrDamaged) {
        document = documents.create(file, "");
      }
      wanted.removeAll(marks(document.text()));
      documents.typed(document, newVersion().replace("\r", ""), null);
      return "type v" + versions + " in";
    }

    private String save(Document document) {
      try {
        document.save();
        assertThat(document.dirty().get()).isFalse();
        assertThat(TextFile.read(document.path()).text()).isEqualTo(document.text());
        return "save";
      } catch (IOException refused) {
        assertThat(document.conflicted().get()).as("%s after %s", refused, log).isTrue();
        return "refused save";
      }
    }

    private String replaceOutside(Path file, byte[] content, String what) throws IOException {
      wanted.removeAll(marksIn(file));
      Files.write(file, content);
      return what + " (v" + versions + ")";
    }

    private String moveAwayOrBack(Path file) throws IOException {
      byte[] away = movedAway.remove(file);
      if (away != null) {
        return replaceOutside(file, away, "return of");
      }
      if (Files.exists(file)) {
        wanted.removeAll(marksIn(file));
        movedAway.put(file, Files.readAllBytes(file));
        Files.delete(file);
      }
      return "delete";
    }

    /** The next studio gets the journals as they were before this one could tidy up. */
    private String crash() throws IOException {
      journal.flush();
      Path next = Files.createDirectory(folder.resolve("state" + log.size()));
      for (Path file : filesIn(state)) {
        Files.copy(file, next.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
      }
      journal.close();
      state = next;
      documents = new Documents();
      journal = new RecoveryJournal(state, documents, log::add);
      return "crash";
    }

    private String restore() throws IOException {
      journal.restore();
      Optional<UnsavedText> clash = journal.nextClash();
      assertThat(clash.isPresent()).isEqualTo(!journal.recoverableFiles().isEmpty());
      if (clash.isPresent() && random.nextBoolean()) {
        journal.resolveClash(clash.get(), random.nextBoolean());
        return "restore and choose";
      }
      return "restore";
    }

    private String resolveConflict(Document document) throws IOException {
      documents.syncWithDisk();
      if (document.conflicted().get()) {
        documents.reconciler().resolve(document, random.nextBoolean());
      }
      return "resolve";
    }

    private String discard() throws IOException {
      Set<String> open = marks(documents.texts().values().toString());
      journal.flush();
      for (Path file : filesIn(state)) {
        marksIn(file).stream().filter(mark -> !open.contains(mark)).forEach(wanted::remove);
      }
      journal.discard();
      return "discard";
    }

    private String closeUnsaved(Document document) {
      if (document.dirty().get()) {
        wanted.removeAll(marks(document.text()));
      }
      documents.close(document);
      return "close";
    }

    /** The marks in files, tabs and journals. The undo history does not count. */
    private Set<String> existingMarks() throws IOException {
      Set<String> found = marks(documents.texts().values().toString());
      for (Path file : filesIn(folder)) {
        found.addAll(marksIn(file));
      }
      RecoveryJournal writer = journal;
      synchronized (writer) { // no write may run meanwhile
        for (Path file : filesIn(state)) {
          found.addAll(marksIn(file));
        }
      }
      return found;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
      try (Stream<Path> files = Files.list(folder)) {
        return files.filter(file -> !file.toString().endsWith(".lock")).sorted().toList();
      }
    }

    private static Set<String> marksIn(Path file) throws IOException {
      return marks(Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "");
    }

    private static Set<String> marks(String text) {
      return MARK.matcher(text)
          .results()
          .map(MatchResult::group)
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }
}
