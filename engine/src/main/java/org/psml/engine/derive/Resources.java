package org.psml.engine.derive;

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
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.base.Storage;
import org.psml.engine.base.WrongOption;
import org.psml.engine.code.Fault;
import org.psml.engine.code.Input;
import org.psml.engine.code.Inputs;
import org.psml.engine.code.Rule;
import org.psml.engine.code.Step;
import org.psml.engine.code.Text;
import org.psml.engine.code.Values;
import org.psml.engine.syntax.AttributeFile;

/** Finds the files that a run names, reads each once, and reports them as inputs. */
final class Resources {
  /** The answer for what is not there. */
  static final Digest NOTHING = new Digest(0, 0);

  private static final String SEPARATOR = "\0";

  /** An image file; it is fit for use if it has no problem. */
  record Image(Path file, Input input, @Nullable String problem, @Nullable String hint) {}

  private record Group(LoadedGroup loaded, Map<String, Object> values, Digest digest) {}

  /** A file's name as some file wrote it, and perhaps a group in it. */
  private record Mention(String name, Path home, String group) {}

  private final Assets assets;
  private final Options options;
  private final Inputs inputs;
  private final Recorder recorder;
  private final Cancellation cancellation;
  private final Map<Path, ImportedMesh> meshes = new HashMap<>();
  private final Map<Mention, Input> groupInputs = new HashMap<>();
  private final Map<Input, Group> groups = new LinkedHashMap<>();
  private final Map<Mention, Image> mentionedImages = new HashMap<>();
  private final Map<Input, Digest> answers = new HashMap<>();

  Resources(
      Assets assets, Options options, Inputs inputs, Recorder recorder, Cancellation cancellation) {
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
    return new AttributeScope(values, Run.OUTSIDE, null);
  }

  /** The values that a {@code useAttributes} call puts in force. */
  Map<String, Object> group(Text file, String name, Step.UseAttributes call) {
    Mention mention = mention(file, call.home(), name);
    Input input =
        groupInputs.computeIfAbsent(
            mention, unused -> inputs.of(Input.Kind.GROUP, resolve(mention) + SEPARATOR + name));
    recorder.read(input, Run.OUTSIDE);
    try {
      return load(input, call.site()).values();
    } catch (IOException fault) {
      throw new Fault(
          call.site(),
          Assets.unreadable("attribute file", file.toString(), fault),
          assets.hintFor(resolve(mention)));
    }
  }

  private Group load(Input input, Site site) throws IOException {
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

  private Group load(AttributeFile file, String asked, Site site) {
    Path path = file.source().path();
    String name =
        options.groups().stream()
            .filter(each -> each.appliesTo(path, asked))
            .map(Options.Redirect::to)
            .reduce((first, later) -> later)
            .orElse(asked);
    if (file.group(name).isEmpty()) {
      String message = file.lacks(name);
      String hint = file.hintFor(name);
      throw name.equals(asked) ? new Fault(site, message, hint) : new WrongOption(message, hint);
    }
    Map<String, Object> values = new HashMap<>();
    Hasher hasher = new Hasher().add(name);
    file.entriesOf(name)
        .forEach(
            (attribute, entry) -> {
              Object value =
                  Values.of(options.values().getOrDefault(attribute, entry.value()), path);
              values.put(attribute, value);
              Answers.addAttribute(hasher.add(attribute), value);
            });
    return new Group(new LoadedGroup(file, name, asked), values, hasher.digest());
  }

  /** An image, looked for beside the file that names it, and then beside the rule's. */
  Image image(Text name, Path ruleHome) {
    Image image = image(mention(name, ruleHome, ""));
    if (image.problem() != null && !Storage.isShipped(ruleHome)) {
      Image other = image(new Mention(name.toString(), ruleHome, ""));
      return other.problem() == null ? other : image;
    }
    return image;
  }

  private Image image(Mention mention) {
    Image image = mentionedImages.computeIfAbsent(mention, unused -> image(resolve(mention)));
    recorder.read(image.input(), Run.OUTSIDE);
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
  ImportedMesh mesh(Text name, Rule.Load call) {
    Path file = resolve(mention(name, call.home(), ""));
    recorder.read(inputs.of(Input.Kind.MESH, file.toString()), Run.OUTSIDE);
    try {
      return mesh(file);
    } catch (IOException fault) {
      throw new Fault(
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

  private static Mention mention(Text name, Path ruleHome, String group) {
    return new Mention(name.toString(), name.home() != null ? name.home() : ruleHome, group);
  }

  private static Path resolve(Mention mention) {
    return Storage.beside(mention.home(), mention.name());
  }

  /**
   * What an input of a file reads now. Asking has no effect on the run, even if the file is broken.
   */
  Digest answer(Input input) {
    return answers.computeIfAbsent(input, this::compute);
  }

  private Digest compute(Input input) {
    if (input.kind() == Input.Kind.IMAGE) {
      Image image = image(Path.of(input.name()));
      return Digest.of(image.problem() + SEPARATOR + image.hint());
    }
    try {
      return input.kind() == Input.Kind.MESH
          ? mesh(Path.of(input.name())).digest()
          : load(input, new Site("", 0)).digest();
    } catch (IOException | Mistake | Fault | WrongOption unusable) {
      return NOTHING; // no finished subtree ever read this
    }
  }

  List<LoadedGroup> groupsAmong(List<Input> reads) {
    return reads.stream().map(groups::get).filter(Objects::nonNull).map(Group::loaded).toList();
  }

  List<LoadedGroup> groupsSoFar() {
    return groups.values().stream().map(Group::loaded).toList();
  }
}
