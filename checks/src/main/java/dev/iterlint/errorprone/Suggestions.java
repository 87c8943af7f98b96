package dev.iterlint.errorprone;

import com.google.errorprone.fixes.Replacements.CoalescePolicy;
import com.google.errorprone.fixes.SuggestedFix;
import dev.iterlint.fix.Edit;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.Patch;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;

/** Our fixes in Error Prone's form: one to apply in patch mode, and otherwise all, to be shown. */
final class Suggestions {
  private Suggestions() {}

  static List<SuggestedFix> of(List<Fix> fixes, Place place, boolean applySuggestions) {
    SourceUnit unit = place.unit();
    if (!fixes.isEmpty() && PatchMode.mayBeOn(unit.state())) {
      Fix first = fixes.get(0);
      return first.isSure() || applySuggestions
          ? List.of(builder(first, Patch.of(unit).add(first, place)).build())
          : List.of();
    }
    List<SuggestedFix> suggestions = new ArrayList<>();
    for (Fix fix : fixes) {
      // Error Prone shows a fix by the line of its first edit, which must not be an import.
      List<Edit> edits = new ArrayList<>(fix.preview());
      if (edits.size() == 1) {
        edits.set(0, fromFirstChangedLine(edits.get(0), unit.text()));
      }
      SuggestedFix.Builder suggestion = builder(fix, edits);
      fix.imports().forEach(suggestion::addImport);
      suggestions.add(suggestion.build());
    }
    return suggestions;
  }

  /** The same change, moved past a line end if all it does there is to start a new line. */
  private static Edit fromFirstChangedLine(Edit edit, String source) {
    String lineEnd = edit.text().startsWith("\r\n") ? "\r\n" : "\n";
    if (edit.start() != edit.end()
        || !edit.text().startsWith(lineEnd)
        || !source.startsWith(lineEnd, edit.start())) {
      return edit;
    }
    int nextLine = edit.start() + lineEnd.length();
    return new Edit(nextLine, nextLine, edit.text().substring(lineEnd.length()) + lineEnd);
  }

  private static SuggestedFix.Builder builder(Fix fix, List<Edit> edits) {
    SuggestedFix.Builder suggestion = SuggestedFix.builder().setShortDescription(fix.describe());
    // Only imports are ever inserted at one place by two fixes.
    suggestion.setCoalescePolicy(CoalescePolicy.EXISTING_FIRST);
    edits.forEach(edit -> suggestion.replace(edit.start(), edit.end(), edit.text()));
    return suggestion;
  }
}
