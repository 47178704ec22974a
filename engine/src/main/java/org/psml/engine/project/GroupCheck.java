package org.psml.engine.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.code.Compilation;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.syntax.AttributeFile;

/** Checks the attribute files and groups that code names outright, without running it. */
final class GroupCheck {
  private GroupCheck() {}

  static Set<Diagnostic> problems(Compilation compilation, Assets assets) {
    Set<Diagnostic> problems = new LinkedHashSet<>();
    for (Compilation.GroupUse use : compilation.groupUses()) {
      Path path = Storage.beside(use.span().source().path(), use.file());
      try {
        AttributeFile file = assets.attributes(path);
        if (use.group() != null && file.group(use.group()).isEmpty()) {
          problems.add(
              Diagnostic.error(
                  use.span(), file.missingGroupMessage(use.group()), file.hintFor(use.group())));
        }
      } catch (IOException fault) {
        problems.add(
            Diagnostic.error(
                use.span(),
                Assets.unreadable("attribute file", use.file(), fault),
                assets.hintFor(path)));
      } catch (SourceError error) {
        problems.add(error.diagnostic());
      }
    }
    return problems;
  }
}
