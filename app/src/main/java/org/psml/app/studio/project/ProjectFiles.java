package org.psml.app.studio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javafx.beans.InvalidationListener;
import org.jspecify.annotations.Nullable;
import org.psml.ui.editor.document.DiskState;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;

/** The files in the project's folder, with those that another program has deleted since. */
public final class ProjectFiles implements AutoCloseable {
  private final Documents documents;
  private final FolderWatch watch = new FolderWatch(this::listed);
  private final Set<Path> seen = new HashSet<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Set<Path> onDisk = Set.of();
  private Map<Path, DiskState> states = Map.of();
  private @Nullable Path folder;

  public ProjectFiles(Documents documents) {
    this.documents = documents;
    documents.all().addListener((InvalidationListener) unused -> update());
    documents.addListener(dragging -> update());
    documents.addMoveListener((from, to) -> forget(from));
  }

  /** Follows a folder, in place of the last. */
  public void watch(Path newFolder) {
    if (!newFolder.equals(folder)) {
      folder = newFolder;
      seen.clear();
      onDisk = Set.of();
    }
    watch.watch(newFolder);
  }

  @Nullable Path folder() {
    return folder;
  }

  /** Each file with how it stands, in the order of their paths. */
  public Map<Path, DiskState> states() {
    return states;
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Drops a file that the user has removed, so that it does not show as deleted by others. */
  void forget(Path file) {
    seen.remove(file);
    if (folder != null) {
      watch.watch(folder);
    }
  }

  private void listed(Path listedFolder, List<Path> files) {
    onDisk = Set.copyOf(files);
    // A listing of a huge folder is partial, so what it lacks need not be gone.
    seen.removeIf(file -> !onDisk.contains(file) && Files.exists(file));
    seen.addAll(files);
    update();
  }

  private void update() {
    Map<Path, DiskState> now = new TreeMap<>();
    seen.forEach(
        file -> now.put(file, onDisk.contains(file) ? DiskState.PRESENT : DiskState.DELETED));
    for (Document document : documents.all()) {
      if (folder != null && document.path().startsWith(folder)) {
        now.put(document.path(), document.diskState().get());
      }
    }
    if (!now.equals(states)) {
      states = now;
      listeners.forEach(Runnable::run);
    }
  }

  @Override
  public void close() {
    watch.close();
  }
}
