package dev.iterlint.engine;

import com.google.common.base.CharMatcher;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticPosition;
import dev.iterlint.syntax.SourceUnit;
import java.net.URI;
import java.nio.file.Path;
import javax.tools.JavaFileObject;

/**
 * A range of characters in a source file. It is empty for code that a processor made up.
 *
 * @param caret where javac points, which in a chain of calls can be lines after the start
 */
public record Location(Path file, LineMap lines, int start, int end, int caret) {
  static Location of(Tree tree, SourceUnit unit) {
    boolean isWritten = unit.hasSource(tree);
    return new Location(
        pathOf(unit.tree().getSourceFile()),
        unit.tree().getLineMap(),
        isWritten ? unit.start(tree) : 0,
        isWritten ? unit.end(tree) : 0,
        isWritten ? ((DiagnosticPosition) tree).getPreferredPosition() : 0);
  }

  public boolean isEmpty() {
    return start == end;
  }

  public int lineAt(int offset) {
    return (int) lines.getLineNumber(offset);
  }

  /** Counted from 1 in characters, where javac's own columns count a tab as up to eight. */
  public int columnAt(int offset) {
    return (int) (offset - lines.getStartPosition(lineAt(offset)) + 1);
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
