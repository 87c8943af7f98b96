package dev.iterlint.fix;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * One complete repair.
 *
 * @param title what the fix does, as an order that starts with a capital
 * @param edits disjoint and in source order, without the edits to the import list
 * @param standaloneEdits all edits, imports included, for applying this fix alone
 * @param preview the edits before long lines are broken, for a display that shows one line
 * @param imports the qualified names of the classes that the new text needs imported
 * @param guarded code that is left as it is, but that the repair relies on staying so
 * @param newNames the variables that the new text declares
 */
public record Fix(
    String title,
    Grade grade,
    List<Edit> edits,
    List<Edit> standaloneEdits,
    List<Edit> preview,
    Set<String> imports,
    List<Edit> guarded,
    Set<String> newNames) {

  private static final int MOST_SUGGESTIONS = 2;

  public boolean isSure() {
    return grade == Grade.SURE;
  }

  public Fix titled(String other) {
    return new Fix(other, grade, edits, standaloneEdits, preview, imports, guarded, newNames);
  }

  /** The same fix, as a suggestion unless one more condition holds. */
  public Fix sureOnlyIf(BooleanSupplier condition) {
    return isSure() && !condition.getAsBoolean()
        ? new Fix(
            title, Grade.SUGGESTED, edits, standaloneEdits, preview, imports, guarded, newNames)
        : this;
  }

  /** The grade and the title, as in "sure fix: use removeIf". */
  public String describe() {
    return Ascii.toLowerCase(grade.name())
        + " fix: "
        + Ascii.toLowerCase(title.charAt(0))
        + title.substring(1);
  }

  /** The first sure fix, after which no other is worked out, or else the first suggestions. */
  public static List<Fix> best(Stream<Optional<Fix>> attempts) {
    List<Fix> suggestions = new ArrayList<>();
    for (Iterator<Optional<Fix>> rest = attempts.iterator(); rest.hasNext(); ) {
      Optional<Fix> fix = rest.next();
      if (fix.filter(Fix::isSure).isPresent()) {
        return List.of(fix.get());
      }
      fix.filter(unused -> suggestions.size() < MOST_SUGGESTIONS).ifPresent(suggestions::add);
    }
    return suggestions;
  }
}
