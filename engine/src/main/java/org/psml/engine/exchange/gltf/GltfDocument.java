package org.psml.engine.exchange.gltf;

import static java.util.Objects.requireNonNullElse;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorModel;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.GltfModels;
import de.javagl.jgltf.model.io.GltfAsset;
import de.javagl.jgltf.model.io.GltfAssetReader;
import de.javagl.jgltf.model.io.GltfReference;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.repair.PolygonSoup;

/** A glTF file with its binary data. The files that it names are read from the disk alone. */
final class GltfDocument {
  /** The extensions without which a file's data cannot be decoded. */
  private static final Set<String> COMPRESSIONS =
      Set.of("KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression");

  /** The library logs each property that it does not know. A logger lives only while it is held. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("de.javagl.jgltf");

  static {
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  final GlTF json;
  private final GltfModel model;

  GltfDocument(MeshImport job) throws IOException {
    GltfAssetReader reader = new GltfAssetReader();
    GltfAsset asset;
    try (InputStream stream = job.open(job.file)) {
      asset = reader.readWithoutReferences(stream);
    }
    if (!(asset.getGltf() instanceof GlTF version2)) {
      throw new IOException("it is not glTF 2");
    }
    json = version2;
    if (listed(json.getExtensionsRequired()).stream().anyMatch(COMPRESSIONS::contains)) {
      throw new IOException("its meshes are compressed; export it without Draco or meshopt");
    }
    for (Accessor accessor : listed(json.getAccessors())) {
      PolygonSoup.checkSize(accessor.getCount(), 0);
    }
    Set<String> images =
        listed(json.getImages()).stream().map(Image::getUri).collect(Collectors.toSet());
    for (GltfReference reference : asset.getReferences()) {
      reference
          .getTarget()
          .accept(
              images.contains(reference.getUri())
                  ? ByteBuffer.allocate(0)
                  : buffer(job, fileName(reference.getUri())));
    }
    model = GltfModels.create(asset);
  }

  /** The library gives null for a list that the file leaves out. */
  static <T> List<T> listed(@Nullable List<T> list) {
    return requireNonNullElse(list, List.of());
  }

  /** Exporters escape a name as a URI should be, or leave it as it is. */
  static String fileName(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return uri;
    }
  }

  private static ByteBuffer buffer(MeshImport job, String name) throws IOException {
    Path file =
        job.find(job.file, name)
            .filter(found -> Storage.hasEnding(found, ".bin"))
            .orElseThrow(
                () -> new IOException("its data, '" + name + "', is no .bin file beside it"));
    try (InputStream stream = job.open(file)) {
      return ByteBuffer.wrap(stream.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  /** The bytes of an image that is inside the file. */
  byte[] imageContent(int image) {
    ByteBuffer data = model.getImageModels().get(image).getImageData();
    byte[] content = new byte[data.remaining()];
    data.get(content);
    return content;
  }

  Rows rows(int accessor) {
    AccessorModel found = model.getAccessorModels().get(accessor);
    return new Rows(found.getAccessorData(), found.isNormalized());
  }

  /** The numbers of an accessor, whatever their type. */
  record Rows(AccessorData data, boolean normalised) {
    int count() {
      return data.getNumElements();
    }

    double get(int row, int part) {
      if (data instanceof AccessorByteData bytes) {
        return scaled(bytes.getInt(row, part), bytes.isUnsigned() ? 255 : 127);
      } else if (data instanceof AccessorShortData shorts) {
        return scaled(shorts.getInt(row, part), shorts.isUnsigned() ? 65535 : 32767);
      } else if (data instanceof AccessorIntData ints) {
        return ints.get(row, part);
      }
      return ((AccessorFloatData) data).get(row, part);
    }

    Vec3 vector(int row) {
      return new Vec3(get(row, 0), get(row, 1), get(row, 2));
    }

    private double scaled(int value, double most) {
      return normalised ? Math.max(-1, value / most) : value;
    }
  }
}
