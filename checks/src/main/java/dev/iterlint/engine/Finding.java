package dev.iterlint.engine;

import com.google.common.base.Ascii;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.fix.Fix;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a check found.
 *
 * @param fixes best first, since patch mode applies the first unseen
 * @param related the other event that the message names, such as the loop or the first use
 */
public record Finding(TreePath place, String message, List<Fix> fixes, @Nullable Related related) {
  /** A second place that a finding is about, with a few words on its part in it. */
  public record Related(Tree tree, String label) {}

  private static final int LONGEST_QUOTE = 60;

  public static Finding at(TreePath place, String message) {
    return new Finding(place, message, List.of(), null);
  }

  public Finding relatedTo(Tree tree, String label) {
    return new Finding(place, message, fixes, new Related(tree, label));
  }

  public Finding withFixes(List<Fix> offered) {
    return new Finding(place, message, List.copyOf(offered), related);
  }

  public Finding withFix(Optional<Fix> offered) {
    return withFixes(offered.stream().toList());
  }

  /** The user's code for a message: in single quotes, on one line, and cut short if it is long. */
  public static String quote(TreePath path) {
    String code =
        SourceUnit.of(path).source(path).replaceAll("\\s*\\R\\s*\\.", ".").replaceAll("\\s+", " ");
    return "'" + Ascii.truncate(code, LONGEST_QUOTE, "...") + "'";
  }
}
