package dev.iterlint.cli.project;

import dev.iterlint.output.files.Locations;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.ignore.IgnoreNode;

/** Lines in the syntax of {@code .gitignore}, about the files under one directory. */
public final class Patterns {
  private final Path directory;
  private final IgnoreNode rules;

  public Patterns(Path directory, List<String> lines) {
    this.directory = directory;
    this.rules =
        new IgnoreNode(
            lines.stream().map(FastIgnoreRule::new).filter(rule -> !rule.isEmpty()).toList());
  }

  /** What the last matching line says about this very path; nothing if none matches. */
  Optional<Boolean> verdictOn(Path path, boolean isDirectory) {
    return path.startsWith(directory) && !path.equals(directory)
        ? Optional.ofNullable(rules.checkIgnored(Locations.relative(directory, path), isDirectory))
        : Optional.empty();
  }

  /** Whether the file is matched, or a directory around it. */
  public boolean cover(Path file) {
    for (Path each = file; each != null; each = each.getParent()) {
      if (verdictOn(each, !each.equals(file)).orElse(false)) {
        return true;
      }
    }
    return false;
  }
}
