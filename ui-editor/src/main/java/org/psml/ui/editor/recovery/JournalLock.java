package org.psml.ui.editor.recovery;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * The right to one journal. It is a lock on a file beside the journal, which the system lets go of
 * however the program ends; so a journal that can be claimed has no living owner.
 */
record JournalLock(Path journal, FileChannel lock) {
  /** Empty if someone else has it. */
  static Optional<JournalLock> tryAcquire(Path journal) throws IOException {
    FileChannel lock =
        FileChannel.open(lockFile(journal), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean held = false;
    try {
      held = lock.tryLock() != null;
      return held ? Optional.of(new JournalLock(journal, lock)) : Optional.empty();
    } catch (OverlappingFileLockException heldInThisProgram) {
      return Optional.empty();
    } finally {
      if (!held) {
        lock.close();
      }
    }
  }

  private static Path lockFile(Path journal) {
    return journal.resolveSibling(journal.getFileName() + ".lock");
  }

  /** Leaves the journal for whoever comes next. */
  void release() throws IOException {
    lock.close();
  }

  /** Deletes the journal. */
  void deleteJournal() throws IOException {
    Files.deleteIfExists(journal);
    lock.close();
    Files.deleteIfExists(lockFile(journal));
  }
}
