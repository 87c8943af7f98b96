package dev.iterlint.fix;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The locals whose every use a fix erases. */
final class UnusedLocals {
  private UnusedLocals() {}

  /** Their declarations, where those can go too without anything being lost. */
  static List<Place> leftBy(List<Edit> edits, Place place) {
    Set<VarSymbol> erased = new LinkedHashSet<>();
    place
        .outermostMember()
        .walk(
            each -> {
              if (each.local() != null && isErased(each, edits)) {
                erased.add(each.local());
              }
              return edits.stream()
                  .anyMatch(edit -> edit.start() < each.end() && each.start() < edit.end());
            });
    List<Place> declarations = new ArrayList<>();
    for (VarSymbol local : erased) {
      Place value = place.unit().onlyValue(local);
      if (value != null
          && !isErased(value, edits)
          && !ImportList.mentions(edits, local.name.toString())
          && place.unit().uses(local).stream().allMatch(use -> isErased(use, edits))
          && Footprint.isRepeatable(value)) {
        declarations.add(value.up());
      }
    }
    return declarations;
  }

  private static boolean isErased(Place code, List<Edit> edits) {
    return edits.stream()
        .anyMatch(edit -> edit.start() <= code.start() && code.end() <= edit.end());
  }
}
