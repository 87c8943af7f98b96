package dev.iterlint.engine;

import com.google.common.base.Ascii;
import com.sun.source.util.TreePath;
import dev.iterlint.fix.Fix;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;

/**
 * What a rule found.
 *
 * @param fixes best first, since patch mode applies the first unseen
 * @param related the other events that the message names, such as the loop or the first use
 */
public record Finding(
    TreePath place, String message, List<Fix> fixes, List<Diagnostic.Related> related) {

  private static final int LONGEST_QUOTE = 60;

  public static Finding at(TreePath place, String message) {
    return new Finding(place, message, List.of(), List.of());
  }

  /** A finding whose message starts with the code at its place. */
  public static Finding about(TreePath place, String rest) {
    return at(place, quote(place) + rest);
  }

  public Finding relatedTo(TreePath other, String label) {
    Location location = Location.of(other.getLeaf(), SourceUnit.of(other));
    return location.isEmpty()
        ? this
        : new Finding(place, message, fixes, List.of(new Diagnostic.Related(location, label)));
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
