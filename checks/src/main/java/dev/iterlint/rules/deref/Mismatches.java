package dev.iterlint.rules.deref;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.rules.deref.boxed.RepresentationFinder;
import dev.iterlint.rules.deref.quiet.ExpectedMismatch;
import dev.iterlint.rules.deref.quiet.KnownString;
import dev.iterlint.rules.deref.quiet.NarrowedType;
import dev.iterlint.rules.deref.quiet.ReconciledTypes;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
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

  private final SourceUnit unit;
  private final Map<Tree, Comparison> byCall = new HashMap<>();
  private final Map<Level, List<Place>> byLevel = new EnumMap<>(Level.class);

  private Mismatches(SourceUnit unit) {
    this.unit = unit;
    for (Comparison comparison : ComparisonFinder.ofDifferentTypes(unit)) {
      Level level = levelOf(comparison);
      if (level != null
          && !ExpectedMismatch.applies(comparison)
          && !NarrowedType.applies(comparison)
          && byCall.putIfAbsent(comparison.call().tree(), comparison) == null) {
        byLevel.computeIfAbsent(level, unused -> new ArrayList<>()).add(comparison.call().path());
      }
    }
  }

  public static Mismatches of(SourceUnit unit) {
    return unit.analysis(Mismatches.class, Mismatches::new);
  }

  public List<Place> at(Level level) {
    return byLevel.getOrDefault(level, List.of());
  }

  /** The mismatch that a call is, if it is one of this level. */
  public @Nullable Comparison in(Place call, Level level) {
    Comparison comparison = byCall.get(call.tree());
    return comparison != null && levelOf(comparison) == level ? comparison : null;
  }

  private @Nullable Level levelOf(Comparison comparison) {
    Type given = comparison.given().type();
    Type wanted = comparison.wanted();
    TypeFit fit = TypeFit.of(unit);
    if (fit.fits(given, wanted)) {
      return fit.mayBeOtherText(comparison) && !KnownString.isKey(comparison)
          ? Level.REPRESENTATION
          : null;
    }
    Level level = null;
    if (RepresentationFinder.differs(given, wanted, unit) || fit.isPositionForElement(comparison)) {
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
