package dev.iterlint.fix;

import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The fixes that one patch run applies to a file, across all checks. Error Prone would land half of
 * a fix that overlaps another, so such a fix is left out whole, for the next run.
 */
public final class Patch {
  private final SourceUnit unit;
  private final ImportList imports;
  private final List<Edit> edited = new ArrayList<>();
  private final List<Edit> guarded = new ArrayList<>();

  private Patch(SourceUnit unit) {
    this.unit = unit;
    this.imports = new ImportList(unit);
  }

  public static Patch of(SourceUnit unit) {
    return unit.analysis(Patch.class, Patch::new);
  }

  /** Takes a fix into the patch and returns its edits, imports included; none if it collides. */
  public List<Edit> add(Fix fix, Place place) {
    Set<String> takenNames = FreshNames.of(unit).takenAt(place);
    if (overlap(fix.edits(), edited)
        || overlap(fix.edits(), guarded)
        || overlap(fix.guarded(), edited)
        || !Collections.disjoint(takenNames, fix.newNames())
        || imports.clashesWith(fix)) {
      return List.of();
    }
    edited.addAll(fix.edits());
    guarded.addAll(fix.guarded());
    takenNames.addAll(fix.newNames());
    return imports.withImportEdits(fix.edits(), fix.imports());
  }

  private static boolean overlap(List<Edit> some, List<Edit> others) {
    return some.stream().anyMatch(edit -> others.stream().anyMatch(edit::overlaps));
  }
}
