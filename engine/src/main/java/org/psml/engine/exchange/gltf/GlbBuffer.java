package org.psml.engine.exchange.gltf;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.GltfConstants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The binary part of a glTF file, with the views and accessors that describe it. */
final class GlbBuffer {
  private static final int MOST_BYTES = 1 << 30;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final List<BufferView> views = new ArrayList<>();
  private final List<Accessor> accessors = new ArrayList<>();

  /** Adds the content of a file, and returns its view's index. */
  int file(byte[] content) throws IOException {
    return view(content, null);
  }

  /** Adds a vertex attribute of {@code width} numbers to a vertex; returns its accessor's index. */
  int attribute(float[] values, int width) throws IOException {
    return floats(values, width, GltfConstants.GL_ARRAY_BUFFER);
  }

  /** Adds the times or values of an animation. */
  int samples(float[] values, int width) throws IOException {
    return floats(values, width, null);
  }

  int indices(int[] values) throws IOException {
    ByteBuffer buffer =
        ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asIntBuffer().put(values);
    accessor(
        view(buffer.array(), GltfConstants.GL_ELEMENT_ARRAY_BUFFER),
        GltfConstants.GL_UNSIGNED_INT,
        values.length,
        1);
    return accessors.size() - 1;
  }

  private int floats(float[] values, int width, @Nullable Integer target) throws IOException {
    ByteBuffer buffer =
        ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asFloatBuffer().put(values);
    Accessor accessor =
        accessor(
            view(buffer.array(), target), GltfConstants.GL_FLOAT, values.length / width, width);
    Number[] least = new Number[width];
    Number[] most = new Number[width];
    for (int part = 0; part < width; part++) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int i = part; i < values.length; i += width) {
        low = Math.min(low, values[i]);
        high = Math.max(high, values[i]);
      }
      least[part] = low;
      most[part] = high;
    }
    accessor.setMin(least);
    accessor.setMax(most);
    return accessors.size() - 1;
  }

  private Accessor accessor(int view, int componentType, int count, int width) {
    Accessor accessor = new Accessor();
    accessor.setBufferView(view);
    accessor.setComponentType(componentType);
    accessor.setCount(count);
    accessor.setType(width == 1 ? "SCALAR" : "VEC" + width);
    accessors.add(accessor);
    return accessor;
  }

  private int view(byte[] content, @Nullable Integer target) throws IOException {
    if (content.length > MOST_BYTES - bytes.size()) {
      throw new IOException("its meshes and textures take more than 1 GB; OBJ has no such limit");
    }
    BufferView view = new BufferView();
    view.setBuffer(0);
    view.setByteOffset(bytes.size());
    view.setByteLength(content.length);
    view.setTarget(target);
    views.add(view);
    bytes.writeBytes(content);
    bytes.writeBytes(new byte[-content.length & 3]);
    return views.size() - 1;
  }

  /** Describes the data in a file's JSON part, and returns it; null if there is none. */
  @Nullable ByteBuffer finish(GlTF gltf) {
    if (views.isEmpty()) {
      return null;
    }
    Buffer buffer = new Buffer();
    buffer.setByteLength(bytes.size());
    gltf.setBuffers(List.of(buffer));
    gltf.setBufferViews(views);
    gltf.setAccessors(accessors);
    return ByteBuffer.wrap(bytes.toByteArray());
  }
}
