package org.psml.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that spell out their equality, for speed, compare what Java's own would compare. */
class RecordEqualityTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "base.CodeSite",
        "base.Digest",
        "code.input.Input",
        "code.value.Type",
        "geometry.Bounds",
        "geometry.math.Pose",
        "geometry.math.Rotation",
        "geometry.math.Vec3",
        "geometry.primitive.AngularSweep",
        "geometry.primitive.Box",
        "geometry.primitive.ConicSolid",
        "model.Origin"
      })
  void everyComponentCounts(String name) throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.psml.engine." + name);
    Object plain = make(type, -1);
    assertThat(make(type, -1)).isEqualTo(plain).hasSameHashCodeAs(plain).isNotEqualTo(name);
    for (int changed = 0; changed < type.getRecordComponents().length; changed++) {
      assertThat(make(type, changed)).as("component %d", changed).isNotEqualTo(plain);
    }
  }

  private static Object make(Class<?> type, int changed) throws ReflectiveOperationException {
    Class<?>[] types =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Object[] values = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      values[i] = value(types[i], i == changed ? 1 : 0);
    }
    Constructor<?> constructor = type.getDeclaredConstructor(types);
    constructor.setAccessible(true);
    return constructor.newInstance(values);
  }

  /** One of two values of a type. */
  private static Object value(Class<?> type, int which) throws ReflectiveOperationException {
    if (type.isRecord()) {
      return make(type, which - 1);
    }
    if (type.isEnum()) {
      return type.getEnumConstants()[which];
    }
    if (type == boolean.class) {
      return which == 1;
    }
    return type == String.class ? "text" + which : type == List.class ? List.of(which) : which;
  }
}
