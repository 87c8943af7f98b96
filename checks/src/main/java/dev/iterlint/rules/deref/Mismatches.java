package dev.iterlint.rules.deref;

import com.sun.tools.javac.code.Type;
import dev.iterlint.rules.deref.quiet.ExpectedMismatch;
import dev.iterlint.rules.deref.quiet.KnownString;
import dev.iterlint.rules.deref.quiet.NarrowedType;
import dev.iterlint.rules.deref.quiet.ReconciledTypes;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The comparisons of a file that cannot succeed, each assigned to the rule that reports it. */
public final class Mismatches {
  /** What stands between the two sides. */
  public enum Level {
    HOLDER,
    CONTAINER,
    REPRESENTATION
  }

  private final Map<Place, Comparison> byCall = new LinkedHashMap<>();

  private Mismatches(SourceUnit unit) {
    for (Comparison comparison : ComparisonFinder.ofDifferentTypes(unit)) {
      if (levelOf(comparison) != null
          && !ExpectedMismatch.applies(comparison)
          && !NarrowedType.applies(comparison)) {
        byCall.putIfAbsent(comparison.call().path(), comparison);
      }
    }
  }

  private static Mismatches of(SourceUnit unit) {
    return unit.analysis(Mismatches.class, Mismatches::new);
  }

  /** The calls that are mismatches of a level, in a list of the caller's own. */
  public static List<Place> at(Level level, SourceUnit unit) {
    List<Place> calls = new ArrayList<>(of(unit).byCall.keySet());
    calls.removeIf(call -> in(call, level) == null);
    return calls;
  }

  /** The mismatch that a call is, if it is one of this level. */
  public static @Nullable Comparison in(Place call, Level level) {
    Comparison comparison = of(call.unit()).byCall.get(call);
    return comparison != null && levelOf(comparison) == level ? comparison : null;
  }

  private static @Nullable Level levelOf(Comparison comparison) {
    Type given = comparison.given().type();
    Type wanted = comparison.wanted();
    TypeFit fit = TypeFit.of(comparison.unit());
    if (fit.fits(given, wanted)) {
      return fit.mayBeOtherText(comparison) && !KnownString.isKey(comparison)
          ? Level.REPRESENTATION
          : null;
    }
    Level level = null;
    if (fit.differInRepresentation(given, wanted) || fit.isPositionForElement(comparison)) {
      level = Level.REPRESENTATION;
    } else if (fit.contains(given, wanted) || fit.contains(wanted, given)) {
      level = Level.CONTAINER;
    } else if (!fit.contentsFitting(given, wanted).isEmpty()
        || !fit.contentsFitting(wanted, given).isEmpty()) {
      level = Level.HOLDER;
    }
    return level == null || ReconciledTypes.applies(comparison) ? null : level;
  }
}
