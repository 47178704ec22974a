package org.psml.engine.assist.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.psml.engine.assist.resolve.FileDependencyGraph;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.assist.tokens.WordArgument;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.base.TextChange;
import org.psml.engine.base.TextDiff;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/** Works out how code must change when a class's file or an attribute file gets another name. */
public final class FileRenamer {
  private final TokenizedSource file;
  private final Workspace workspace;

  public FileRenamer(TokenizedSource file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
  }

  /** The changes for a new path in the same folder, or throws a {@link SourceError}. */
  public RenameResult to(Path target) {
    Span place = file.source().span(0, 0);
    if (!Objects.equals(target.getParent(), file.path().getParent())) {
      throw new SourceError(place, "A file can be renamed only within its folder.");
    }
    if (file.isModel() ? !Lexeme.isModelFile(target) : !Workspace.isAttributeFile(target)) {
      throw new SourceError(
          place, "The name must end in " + (file.isModel() ? ".psm." : ".properties."));
    }
    RenameResult.FileMove move = new RenameResult.FileMove(file.path(), target);
    if (!file.isModel()) {
      return renameMentions(move);
    }
    RenameResult ofClass = Renamer.ofClass(file, workspace).to(Storage.stem(target));
    return new RenameResult(ofClass.texts(), ofClass.places(), ofClass.queries(), move);
  }

  /** The text for a copy at another path: its class is named after that, if the name can be. */
  public String textOfCopy(Path target) {
    String name = Storage.stem(target);
    if (!file.isModel() || !Renamer.isClassName(name)) {
      return file.source().text();
    }
    String old = file.outline().header().name().text();
    ResolvedName own = ResolvedName.ofFile(NameKind.CLASS, Storage.stem(file.path()), file.path());
    SymbolResolver resolver = new SymbolResolver(file, workspace);
    List<TextChange> changes = new ArrayList<>();
    for (int i = 0; i < file.size(); i++) {
      if (file.isWord(i)
          && file.name(i).equals(old)
          && resolver.resolve(i).equals(Optional.of(own))) {
        changes.add(new TextChange(file.at(i).start(), file.at(i).text(), name));
      }
    }
    return new TextDiff(changes).applyTo(file.source().text());
  }

  private RenameResult renameMentions(RenameResult.FileMove move) {
    Map<Path, String> texts = new LinkedHashMap<>();
    int places = 0;
    for (TokenizedSource user : FileDependencyGraph.connectedFiles(file, workspace)) {
      List<TextChange> changes = mentions(user, String.valueOf(move.to().getFileName()));
      if (!changes.isEmpty()) {
        texts.put(user.path(), new TextDiff(changes).applyTo(user.source().text()));
        places += changes.size();
      }
    }
    return new RenameResult(texts, places, 0, move);
  }

  private List<TextChange> mentions(TokenizedSource user, String newName) {
    List<TextChange> changes = new ArrayList<>();
    for (int i = 0; i < user.size(); i++) {
      WordArgument word = user.isModel() ? WordArgument.at(user, i).orElse(null) : null;
      if (word != null ? word.first() != i : user.at(i).kind() != Highlighter.Kind.TEXT) {
        continue;
      }
      String name = word != null ? word.text() : user.name(i);
      if (user.source().beside(name).equals(file.path())) {
        int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
        String renamed = name.substring(0, folderEnd) + newName;
        boolean bare = !user.isQuoted(i) && WordArgument.canStandBare(renamed);
        Span span = user.span(i, word != null ? word.last() : i);
        changes.add(
            new TextChange(span.start(), span.text(), bare ? renamed : '"' + renamed + '"'));
      }
    }
    return changes;
  }
}
