package org.psml.app.studio.camera;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.psml.app.studio.dialog.Dialogs;
import org.psml.engine.base.Storage;
import org.psml.engine.render.view.Camera;
import org.psml.ui.common.Menus;
import org.psml.ui.viewport.Viewport;

/** The commands that save the view's camera under a name in the project, and go back to it. */
public record NamedCameras(
    Viewport viewport, Supplier<Path> folder, Dialogs dialogs, Consumer<String> status) {

  /** Reads the file each time it opens, since the file may be edited or shared. */
  public Menu goToMenu() {
    return Menus.filled("Go to Camera", () -> items((name, camera) -> viewport.setCamera(camera)));
  }

  public Menu deleteMenu() {
    return Menus.filled("Delete Camera", () -> items((name, camera) -> delete(name)));
  }

  public void save() {
    Camera camera = viewport.camera();
    Set<String> taken = stored().keySet();
    String proposal =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> "Camera " + number)
            .filter(name -> !taken.contains(name))
            .findFirst()
            .orElseThrow();
    dialogs
        .askText(
            "What is this camera called?",
            "It is kept in " + CameraFile.NAME + ", and replaces a camera of the same name.",
            proposal,
            "Save",
            CameraFile::objection)
        .ifPresent(name -> save(name, camera));
  }

  private void save(String name, Camera camera) {
    try {
      file().put(name, camera);
      status.accept("Saved the camera " + name);
    } catch (IOException fault) {
      dialogs.refuse("Cannot save the camera", Storage.reason(fault));
    }
  }

  private void delete(String name) {
    try {
      file().remove(name);
      status.accept("Deleted the camera " + name);
    } catch (IOException fault) {
      dialogs.refuse("Cannot delete the camera", Storage.reason(fault));
    }
  }

  private Stream<MenuItem> items(BiConsumer<String, Camera> action) {
    return stored().entrySet().stream()
        .map(one -> Menus.named(one.getKey(), () -> action.accept(one.getKey(), one.getValue())));
  }

  private Map<String, Camera> stored() {
    try {
      CameraFile.Content content = file().read();
      content.faults().stream().findFirst().ifPresent(status);
      return content.cameras();
    } catch (IOException fault) {
      status.accept("Cannot read " + CameraFile.NAME + ": " + Storage.reason(fault));
      return Map.of();
    }
  }

  private CameraFile file() {
    return new CameraFile(folder.get().resolve(CameraFile.NAME));
  }
}
