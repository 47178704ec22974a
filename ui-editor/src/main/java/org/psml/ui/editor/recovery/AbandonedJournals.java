package org.psml.ui.editor.recovery;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;
import org.psml.ui.editor.document.UnsavedText;

/** The journals of studios that no longer run, locked so that no other studio offers them too. */
final class AbandonedJournals {
  private final Map<JournalLock, List<UnsavedText>> entries = new LinkedHashMap<>();

  /** Locks the journals in a folder. One that cannot be read is reported and left as it is. */
  AbandonedJournals(Path folder, Consumer<String> onFailure) {
    List<File> newestFirst =
        Stream.of(requireNonNullElse(folder.toFile().listFiles(), new File[0]))
            .filter(file -> file.getName().endsWith(RecoveryJournal.ENDING))
            .sorted(Comparator.comparingLong(File::lastModified).reversed())
            .toList();
    for (File journal : newestFirst) {
      try {
        Optional<JournalLock> lock = JournalLock.tryAcquire(journal.toPath());
        if (lock.isPresent()) {
          load(lock.get());
        }
      } catch (IOException fault) {
        onFailure.accept(
            "The unsaved text in " + journal + " is left alone: " + Storage.reason(fault));
      }
    }
  }

  private void load(JournalLock lock) throws IOException {
    List<UnsavedText> unsaved;
    try {
      unsaved = new ArrayList<>(JournalFormat.read(lock.journal()));
    } catch (IOException unreadable) {
      lock.release();
      throw unreadable;
    }
    unsaved.removeIf(AbandonedJournals::isOnDisk);
    if (unsaved.isEmpty()) {
      lock.deleteJournal();
    } else {
      entries.put(lock, unsaved);
    }
  }

  private static boolean isOnDisk(UnsavedText entry) {
    try {
      return TextFile.read(entry.file()).text().equals(entry.text());
    } catch (IOException missingOrDamaged) {
      return false;
    }
  }

  /** The newest first. */
  List<UnsavedText> entries() {
    return entries.values().stream().flatMap(List::stream).toList();
  }

  /** Removes entries from their journals, and deletes a journal that has none left. */
  void remove(Collection<UnsavedText> done) throws IOException {
    for (Map.Entry<JournalLock, List<UnsavedText>> journal : List.copyOf(entries.entrySet())) {
      JournalLock lock = journal.getKey();
      List<UnsavedText> left = journal.getValue();
      if (left.removeAll(done)) {
        if (left.isEmpty()) {
          entries.remove(lock);
          lock.deleteJournal();
        } else {
          JournalFormat.write(left, lock.journal());
        }
      }
    }
  }

  /** Leaves what has not been answered to the next studio. */
  void release() throws IOException {
    for (JournalLock lock : entries.keySet()) {
      lock.release();
    }
  }
}
