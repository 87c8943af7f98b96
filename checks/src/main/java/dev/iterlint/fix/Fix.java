package dev.iterlint.fix;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Set;

/**
 * One complete repair.
 *
 * @param title what the fix does, as an order that starts with a capital
 * @param edits disjoint and in source order, without the edits to the import list
 * @param standaloneEdits all edits, imports included, for applying this fix alone
 * @param imports the qualified names of the classes that the new text needs imported
 * @param guarded code that is left as it is, but that the repair relies on staying so
 * @param newNames the variables that the new text declares
 */
public record Fix(
    String title,
    Grade grade,
    List<Edit> edits,
    List<Edit> standaloneEdits,
    Set<String> imports,
    List<Edit> guarded,
    Set<String> newNames) {
  public boolean isSure() {
    return grade == Grade.SURE;
  }

  /** The grade and the title, as in "sure fix: use removeIf". */
  public String describe() {
    return Ascii.toLowerCase(grade.name())
        + " fix: "
        + Ascii.toLowerCase(title.charAt(0))
        + title.substring(1);
  }
}
