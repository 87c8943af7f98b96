package dev.iterlint.cli.compiler;

import dev.iterlint.cli.project.Source;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Fingerprint;
import dev.iterlint.engine.Notice;
import java.util.List;
import java.util.Set;

/**
 * What the rules say about one text of a file. It keeps no trees.
 *
 * @param text only where there are findings
 * @param finished the checks that saw all of the file
 * @param undecided baseline entries that were not found, but might be with the missing classes
 * @param errors javac's messages, without their places; only where fixes are applied
 * @param lacksClasses whether the file uses a class or member that was not found
 */
public record CheckedFile(
    Source source,
    String text,
    List<Diagnostic> findings,
    List<Notice> notices,
    Set<String> finished,
    List<Fingerprint> undecided,
    FixSet fixes,
    Set<String> errors,
    boolean lacksClasses) {
  static CheckedFile withoutCode(Source source, Set<String> checks) {
    return new CheckedFile(
        source,
        "",
        List.of(),
        List.of(),
        checks,
        List.of(),
        new FixSet(List.of(), List.of()),
        Set.of(),
        false);
  }
}
