package org.psml.engine.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.derive.cache.FieldSample;
import org.psml.engine.derive.context.WorkReport;
import org.psml.engine.derive.input.LoadedGroup;
import org.psml.engine.model.Model;
import org.psml.engine.syntax.ClassFile;

/**
 * What came of a request.
 *
 * @param model null if there was an error
 * @param output the lines printed, also by a run that then failed
 * @param classes the model files in use, the main one first
 * @param groups the attribute groups put in force
 * @param fields some of the values that fields had
 * @param files every file that the run read or looked for
 * @param nanos the time from text to statistics
 * @param isPreview whether its last digits may differ from a fresh run's; see {@link
 *     Engine#preview}
 */
public record Outcome(
    Request request,
    @Nullable Model model,
    List<Diagnostic> diagnostics,
    List<String> output,
    List<ClassFile> classes,
    List<LoadedGroup> groups,
    List<FieldSample> fields,
    Set<Path> files,
    WorkReport work,
    long nanos,
    boolean isPreview,
    Function<CodeSite, Optional<Span>> sites) {

  /** The outcome of a request that was not derived, or not to any end. */
  static Outcome withoutRun(
      Request request,
      List<Diagnostic> diagnostics,
      List<ClassFile> classes,
      Set<Path> files,
      long nanos) {
    return new Outcome(
        request,
        null,
        List.copyOf(diagnostics),
        List.of(),
        classes,
        List.of(),
        List.of(),
        files,
        WorkReport.NONE,
        nanos,
        false,
        site -> Optional.empty());
  }

  /** The texts of the classes and of the attribute groups. */
  public List<Source> sources() {
    return Stream.concat(
            classes.stream().map(ClassFile::source),
            groups.stream().map(group -> group.file().source()))
        .toList();
  }

  /** Where in the request's text a site is, such as that of a node's origin. */
  public Optional<Span> locate(CodeSite site) {
    return sites.apply(site);
  }
}
