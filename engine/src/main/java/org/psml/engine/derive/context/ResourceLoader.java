package org.psml.engine.derive.context;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.code.Rule;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.input.InputRegistry;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Values;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.derive.input.ImportedMesh;
import org.psml.engine.derive.input.LoadedGroup;
import org.psml.engine.derive.input.Options;
import org.psml.engine.derive.tree.AttributeScope;
import org.psml.engine.syntax.AttributeFile;

/** Finds the files that a run names, reads each once, and reports them as inputs. */
public final class ResourceLoader {
  /** The answer for what is not there. */
  public static final Digest NOTHING = new Digest(0, 0);

  private static final String SEPARATOR = "\0";

  /** An image file; it is fit for use if it has no problem. */
  public record Image(Path file, Input input, @Nullable String problem, @Nullable String hint) {}

  private record Group(LoadedGroup loaded, Map<String, Object> values, Digest digest) {}

  /** A file's name as some file wrote it, and perhaps a group in it. */
  private record FileReference(String name, Path home, String group) {}

  private final Assets assets;
  private final Options options;
  private final InputRegistry inputs;
  private final InputRecorder recorder;
  private final Cancellation cancellation;
  private final Map<Path, ImportedMesh> meshes = new HashMap<>();
  private final Map<FileReference, Input> groupInputs = new HashMap<>();
  private final Map<Input, Group> groups = new LinkedHashMap<>();
  private final Map<FileReference, Image> imagesByReference = new HashMap<>();
  private final Map<Input, Digest> digests = new HashMap<>();

  ResourceLoader(
      Assets assets,
      Options options,
      InputRegistry inputs,
      InputRecorder recorder,
      Cancellation cancellation) {
    this.cancellation = cancellation;
    this.assets = assets;
    this.options = options;
    this.inputs = inputs;
    this.recorder = recorder;
  }

  /** The attributes that the options set, as the lowest layer. */
  AttributeScope settings() {
    Map<String, Object> values = new HashMap<>();
    options.values().forEach((name, literal) -> values.put(name, Values.of(literal, null)));
    return new AttributeScope(values, DerivationContext.OUTSIDE, null);
  }

  /** The values that a {@code useAttributes} call puts in force. */
  public Map<String, Object> group(TextValue file, String name, RuleFunction.UseAttributes call) {
    FileReference fileReference = reference(file, call.home(), name);
    Input input =
        groupInputs.computeIfAbsent(
            fileReference,
            unused -> inputs.of(Input.Kind.GROUP, resolve(fileReference) + SEPARATOR + name));
    recorder.read(input, DerivationContext.OUTSIDE);
    try {
      return load(input, call.site()).values();
    } catch (IOException fault) {
      throw new ModelRuntimeError(
          call.site(),
          Assets.unreadable("attribute file", file.toString(), fault),
          assets.hintFor(resolve(fileReference)));
    }
  }

  private Group load(Input input, CodeSite site) throws IOException {
    Group group = groups.get(input);
    if (group == null) {
      String[] names = input.name().split(SEPARATOR, 2);
      group =
          load(
              assets.attributes(Path.of(names[0])),
              Normalizer.normalize(names[1], Normalizer.Form.NFC),
              site);
      groups.put(input, group);
    }
    return group;
  }

  private Group load(AttributeFile file, String asked, CodeSite site) {
    Path path = file.source().path();
    String name =
        options.groups().stream()
            .filter(each -> each.appliesTo(path, asked))
            .map(Options.Redirect::to)
            .reduce((first, later) -> later)
            .orElse(asked);
    if (file.group(name).isEmpty()) {
      String message = file.missingGroupMessage(name);
      String hint = file.hintFor(name);
      throw name.equals(asked)
          ? new ModelRuntimeError(site, message, hint)
          : new InvalidOptionException(message, hint);
    }
    Map<String, Object> values = new HashMap<>();
    Hasher hasher = new Hasher().add(name);
    file.entriesOf(name)
        .forEach(
            (attribute, entry) -> {
              Object value =
                  Values.of(options.values().getOrDefault(attribute, entry.value()), path);
              values.put(attribute, value);
              AttributeScope.addValue(hasher.add(attribute), value);
            });
    return new Group(new LoadedGroup(file, name, asked), values, hasher.digest());
  }

  /** An image, looked for beside the file that names it, and then beside the rule's. */
  public Image image(TextValue name, Path ruleHome) {
    Image image = image(reference(name, ruleHome, ""));
    if (image.problem() != null && !Storage.isShipped(ruleHome)) {
      Image other = image(new FileReference(name.toString(), ruleHome, ""));
      return other.problem() == null ? other : image;
    }
    return image;
  }

  private Image image(FileReference fileReference) {
    Image image =
        imagesByReference.computeIfAbsent(fileReference, unused -> image(resolve(fileReference)));
    recorder.read(image.input(), DerivationContext.OUTSIDE);
    return image;
  }

  private Image image(Path file) {
    Input input = inputs.of(Input.Kind.IMAGE, file.toString());
    try {
      assets.checkImage(file);
      return new Image(file, input, null, null);
    } catch (IOException fault) {
      return new Image(file, input, Storage.reason(fault), assets.hintFor(file));
    }
  }

  /** The mesh that a {@code loadModel} call names. */
  public ImportedMesh mesh(TextValue name, Rule.ToMesh call) {
    Path file = resolve(reference(name, call.home(), ""));
    recorder.read(inputs.of(Input.Kind.MESH, file.toString()), DerivationContext.OUTSIDE);
    try {
      return mesh(file);
    } catch (IOException fault) {
      throw new ModelRuntimeError(
          call.site(),
          Assets.unreadable("mesh file", name.toString(), fault),
          assets.hintFor(file));
    }
  }

  private ImportedMesh mesh(Path file) throws IOException {
    ImportedMesh mesh = meshes.get(file);
    if (mesh == null) {
      mesh = assets.mesh(file, cancellation);
      meshes.put(file, mesh);
    }
    return mesh;
  }

  private static FileReference reference(TextValue name, Path ruleHome, String group) {
    return new FileReference(
        name.toString(), name.sourceFile() != null ? name.sourceFile() : ruleHome, group);
  }

  private static Path resolve(FileReference fileReference) {
    return Storage.beside(fileReference.home(), fileReference.name());
  }

  /**
   * What an input of a file reads now. Asking has no effect on the run, even if the file is broken.
   */
  public Digest digestOf(Input input) {
    return digests.computeIfAbsent(input, this::compute);
  }

  private Digest compute(Input input) {
    if (input.kind() == Input.Kind.IMAGE) {
      Image image = image(Path.of(input.name()));
      return Digest.of(image.problem() + SEPARATOR + image.hint());
    }
    try {
      return input.kind() == Input.Kind.MESH
          ? mesh(Path.of(input.name())).digest()
          : load(input, new CodeSite("", 0)).digest();
    } catch (IOException | SourceError | ModelRuntimeError | InvalidOptionException unusable) {
      return NOTHING; // no finished subtree ever read this
    }
  }

  public List<LoadedGroup> groupsAmong(List<Input> reads) {
    return reads.stream().map(groups::get).filter(Objects::nonNull).map(Group::loaded).toList();
  }

  public List<LoadedGroup> groupsSoFar() {
    return groups.values().stream().map(Group::loaded).toList();
  }
}
