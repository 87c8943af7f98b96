package dev.iterlint.engine;

import com.google.common.base.CharMatcher;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.Tree;
import dev.iterlint.syntax.SourceUnit;
import java.net.URI;
import java.nio.file.Path;
import javax.tools.JavaFileObject;

/** A range of characters in a source file. It is empty for code that a processor made up. */
public record Location(Path file, LineMap lines, int start, int end) {
  static Location of(Tree tree, SourceUnit unit) {
    boolean isWritten = unit.hasSource(tree);
    return new Location(
        pathOf(unit.tree().getSourceFile()),
        unit.tree().getLineMap(),
        isWritten ? unit.start(tree) : 0,
        isWritten ? unit.end(tree) : 0);
  }

  public boolean isEmpty() {
    return start == end;
  }

  /** An absolute path; a source that exists only in memory counts as in the working directory. */
  public static Path pathOf(JavaFileObject source) {
    URI uri = source.toUri();
    Path path =
        "file".equals(uri.getScheme())
            ? Path.of(uri)
            : Path.of(CharMatcher.is('/').trimLeadingFrom(source.getName().replace(':', '_')));
    return path.toAbsolutePath().normalize();
  }
}
