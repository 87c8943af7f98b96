package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.rules.deref.boxed.RepresentationFinder;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The comparisons of a file that cannot succeed, each assigned to the one check that reports it.
 */
public final class Mismatches {
  /** What stands between the two sides. */
  public enum Level {
    HOLDER,
    CONTAINER,
    REPRESENTATION
  }

  private final SourceUnit unit;
  private final Map<Tree, Comparison> byCall = new HashMap<>();
  private final Map<Level, List<TreePath>> byLevel = new EnumMap<>(Level.class);

  private Mismatches(SourceUnit unit) {
    this.unit = unit;
    for (Comparison comparison : ComparisonFinder.ofDifferentTypes(unit)) {
      Level level = levelOf(comparison);
      if (level != null
          && !isExpectedToFail(comparison)
          && !isNarrowed(comparison)
          && byCall.putIfAbsent(comparison.call().tree(), comparison) == null) {
        byLevel.computeIfAbsent(level, unused -> new ArrayList<>()).add(comparison.call().path());
      }
    }
  }

  public static Mismatches of(SourceUnit unit) {
    return unit.analysis(Mismatches.class, Mismatches::new);
  }

  public List<TreePath> at(Level level) {
    return byLevel.getOrDefault(level, List.of());
  }

  /** The mismatch that a call is, if it is one of this level. */
  public @Nullable Comparison in(TreePath call, Level level) {
    Comparison comparison = byCall.get(call.getLeaf());
    return comparison != null && levelOf(comparison) == level ? comparison : null;
  }

  private @Nullable Level levelOf(Comparison comparison) {
    Type given = comparison.given().type();
    Type wanted = comparison.wanted();
    TypeFit fit = TypeFit.of(unit);
    if (fit.fits(given, wanted)) {
      return fit.mayBeOtherText(comparison) && !comparesKeyOfText(comparison)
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
    return level == null || fit.fileReconciles(given, wanted) ? null : level;
  }

  /** A map with CharSequence keys works only if they are Strings: builders compare by identity. */
  private boolean comparesKeyOfText(Comparison comparison) {
    for (Comparison way : comparison.bothWays()) {
      TreePath text = way.given().path();
      if (text != null && TypeFit.of(unit).isCharSequence(way.given().type())) {
        Call accessor = Call.at(Variables.definition(text));
        Traversal traversal = IterationCode.traversalThatBinds(text);
        return accessor != null
            ? accessor.isNamed("getKey") && isDeclaredIn(accessor, Classes.ENTRY)
            : traversal != null && View.of(Call.at(traversal.source())) == View.KEYS;
      }
    }
    return false;
  }

  /** Under {@code instanceof}, a value is more than its declared type says. */
  private boolean isNarrowed(Comparison comparison) {
    for (Guard guard : Guard.at(comparison.call().path())) {
      if (guard.answer() && guard.test().getLeaf() instanceof InstanceOfTree test) {
        TreePath tested = new TreePath(guard.test(), test.getExpression());
        for (Comparison way : comparison.bothWays()) {
          if (test.getType() != null
              && Expressions.same(tested, way.given().path())
              && TypeFit.of(unit).fits(requireNonNull(getType(test.getType())), way.wanted())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Tests compare unlike things on purpose. */
  private static boolean isExpectedToFail(Comparison comparison) {
    TreePath result = comparison.call().path();
    Call user = Call.taking(result);
    if (user == null || !user.name().startsWith("assert")) {
      return false;
    }
    return !user.isNamed("assertTrue");
  }
}
