package org.psml.engine.derive.context;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Digest;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.code.OutlineFiles;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.outline.OutlineFile;

/** Reads each outline file of a run once, and reports it as an input of the cache. */
public final class OutlineLoader implements OutlineFiles {
  private final DerivationContext context;
  private final Assets assets;
  private final Map<Path, OutlineFile> files = new HashMap<>();

  OutlineLoader(DerivationContext context, Assets assets) {
    this.context = context;
    this.assets = assets;
  }

  /** Warns of what the file leaves out. {@link #values} does not, as it is called beside this. */
  @Override
  public List<double[][]> outlines(Call call) {
    OutlineFile file = load(call);
    file.warnings().forEach(warning -> warn(call, warning));
    return file.outlines();
  }

  @Override
  public double[] values(Call call, String property, double fallback) {
    OutlineFile file = load(call);
    context.budget.spend(file.outlines().size(), call.site());
    return file.values(property, fallback, warning -> warn(call, warning));
  }

  private void warn(Call call, String warning) {
    context.warn(call.site(), warning, () -> warning, null);
  }

  private OutlineFile load(Call call) {
    Path path = Storage.beside(call.home(), call.name());
    context.read(context.inputs.of(Input.Kind.OUTLINES, path.toString()));
    try {
      return read(path);
    } catch (IOException fault) {
      throw new ModelRuntimeError(
          call.site(), Assets.unreadable("outline file", call.name(), fault), assets.hintFor(path));
    }
  }

  private OutlineFile read(Path path) throws IOException {
    OutlineFile file = files.get(path);
    if (file == null) {
      file = assets.outlines(path, context.options.segments(), context.cancellation);
      files.put(path, file);
    }
    return file;
  }

  /** What an input reads now. Asking has no effect on the run, even if the file is broken. */
  public Digest digestOf(Input input) {
    try {
      return read(Path.of(input.name())).digest();
    } catch (IOException | SourceError unusable) {
      return ResourceLoader.NOTHING; // no finished subtree ever read this
    }
  }
}
