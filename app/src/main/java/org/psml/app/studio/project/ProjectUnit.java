package org.psml.app.studio.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;
import org.psml.engine.project.UnitFile;
import org.psml.engine.quantity.LengthUnit;

/** Keeps a property and the unit that is saved beside the open model the same. */
public final class ProjectUnit {
  private final ObjectProperty<LengthUnit> unit;
  private final ObservableValue<@Nullable Path> main;
  private final Consumer<String> status;
  private boolean isLoading;

  public ProjectUnit(
      ObjectProperty<LengthUnit> unit,
      ObservableValue<@Nullable Path> main,
      Consumer<String> status) {
    this.unit = unit;
    this.main = main;
    this.status = status;
    main.addListener((unused, old, now) -> load());
    unit.addListener((unused, old, now) -> save());
  }

  public void load() {
    Path file = main.getValue();
    isLoading = true;
    try {
      unit.set(file == null ? LengthUnit.M : UnitFile.read(file));
    } catch (IOException fault) {
      unit.set(LengthUnit.M);
      status.accept(fault.getMessage());
    } finally {
      isLoading = false;
    }
  }

  private void save() {
    Path file = main.getValue();
    if (!isLoading && file != null) {
      try {
        UnitFile.write(file, unit.get());
      } catch (IOException fault) {
        status.accept("Cannot save the unit: " + Storage.reason(fault));
      }
    }
  }
}
