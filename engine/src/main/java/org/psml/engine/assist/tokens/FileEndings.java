package org.psml.engine.assist.tokens;

/** The endings of the files that a model can name, as regular expressions. */
public final class FileEndings {
  public static final String IMAGES = "png|jpe?g|gif|bmp|tga|tiff?";
  public static final String MESHES = "obj|stl|ply|gltf|glb";
  public static final String OUTLINES = "geojson|json|dxf|svg";
  public static final String ATTRIBUTES = "properties";
  public static final String ALL = String.join("|", IMAGES, MESHES, OUTLINES, ATTRIBUTES);

  private FileEndings() {}
}
