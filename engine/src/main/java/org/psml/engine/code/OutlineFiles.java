package org.psml.engine.code;

import java.nio.file.Path;
import java.util.List;
import org.psml.engine.base.CodeSite;

/** The plans that running code can read, by {@code loadOutlines} and {@code loadValues}. */
public interface OutlineFiles {
  /** A call that names a file, which is looked for beside {@code home}. */
  record Call(String name, Path home, CodeSite site) {}

  /** The rings of each outline. They are shared, and must be copied before a model gets them. */
  List<double[][]> outlines(Call call);

  double[] values(Call call, String property, double fallback);
}
