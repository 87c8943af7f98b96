package dev.iterlint.errorprone;

import com.google.common.base.CharMatcher;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import java.util.HashSet;
import java.util.Set;

/** What the user is told when a check cannot finish. */
final class Failures {
  private final Set<Body> skipped = new HashSet<>();

  private Failures() {}

  static Failures of(SourceUnit unit) {
    return unit.analysis(Failures.class, unused -> new Failures());
  }

  /** All checks meet the same limit in the same body, and saying so once is enough. */
  boolean isFirstSkipOf(Body body) {
    return skipped.add(body);
  }

  static String tooLarge(AnalysisLimitException limit) {
    return "iterlint skipped this code: it has "
        + limit.getMessage()
        + "; split it to have it checked";
  }

  static String crash(BugChecker check, int line, Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    return "iterlint internal error in "
        + check.canonicalName()
        + " at line "
        + line
        + ": "
        + CharMatcher.whitespace().collapseFrom(failure.toString(), ' ')
        + (frames.length == 0 ? "" : " (" + frames[0] + ")")
        + "; this code was not checked, please report it";
  }

  /** A place to point at, since trees that a processor made up have none. */
  static Tree nearestSource(TreePath place) {
    SourceUnit unit = SourceUnit.of(place);
    for (Tree tree : place) {
      if (unit.hasSource(tree)) {
        return tree;
      }
    }
    return unit.tree();
  }
}
