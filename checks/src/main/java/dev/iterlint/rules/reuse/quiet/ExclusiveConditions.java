package dev.iterlint.rules.reuse.quiet;

import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.IfTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Callback;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Conditions on two uses that flow cannot relate to each other, so that they may be opposites. */
public final class ExclusiveConditions {
  private ExclusiveConditions() {}

  public static boolean mayExclude(Effect<Use> one, Effect<Use> other) {
    boolean oneIsHidden = areInHelper(one);
    boolean otherIsHidden = areInHelper(other);
    if (oneIsHidden && otherIsHidden) {
      return true;
    }
    List<Guard> own = guardsOnlyOf(one, other);
    List<Guard> others = guardsOnlyOf(other, one);
    if (own.stream()
        .anyMatch(guard -> others.stream().anyMatch(again -> areAlike(guard, again, one.unit())))) {
      return false;
    }
    Set<VarSymbol> shared = deciding(one, own, oneIsHidden);
    shared.retainAll(deciding(other, others, otherIsHidden));
    shared.removeAll(one.target().variables());
    if (!shared.isEmpty()) {
      References.leadingTo(one).forEach(mention -> shared.remove(References.local(mention)));
    }
    return !shared.isEmpty();
  }

  /**
   * Whether a helper or callback on the way has the use only under a condition that is not about
   * the object.
   */
  public static boolean areInHelper(Effect<Use> use) {
    for (Effect<Use> step : use.chain()) {
      if (!step.isDirect() && Callback.of(Call.at(step.site())) == Callback.AT_MOST_ONCE) {
        return true;
      }
      if (step != use && isConditional(step)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConditional(Effect<Use> step) {
    TreePath site = step.site();
    return ASTHelpers.findEnclosingNode(site, CaseTree.class) != null
        || ASTHelpers.findEnclosingNode(site, CatchTree.class) != null
        || Guard.between(site, Body.around(site).tree()).stream()
            .anyMatch(guard -> isChoice(guard, step));
  }

  private static boolean isChoice(Guard guard, Effect<Use> step) {
    TreePath statement = TreePaths.statement(guard.test());
    boolean validates =
        statement != null
            && statement.getLeaf() instanceof IfTree
            && !TreePaths.isWithin(step.site(), statement)
            && JumpTargets.leaving(statement).isEmpty();
    return !validates
        && !TreePaths.contains(
            guard.test(),
            path -> Variables.named(path) != null && Identity.of(path).equals(step.target()));
  }

  /** The branch conditions of one use that do not also govern the other. */
  private static List<Guard> guardsOnlyOf(Effect<Use> use, Effect<Use> other) {
    List<Guard> theirs = Guard.at(other.site());
    List<Guard> guards = new ArrayList<>(Guard.at(use.site()));
    guards.removeIf(
        guard -> {
          TreePath statement = TreePaths.statement(guard.test());
          return (statement != null && TreePaths.isLoop(statement.getLeaf()))
              || theirs.stream().anyMatch(same -> same.test().getLeaf() == guard.test().getLeaf());
        });
    return guards;
  }

  private static boolean areAlike(Guard one, Guard other, SourceUnit unit) {
    return one.answer() == other.answer()
        && unit.source(one.test()).equals(unit.source(other.test()));
  }

  /** The variables that decide whether a use happens. */
  private static Set<VarSymbol> deciding(Effect<Use> use, List<Guard> guards, boolean isHidden) {
    List<TreePath> tests = new ArrayList<>(guards.stream().map(Guard::test).toList());
    if (isHidden) {
      tests.add(use.site());
      for (Effect<Use> step : Iterables.skip(use.chain(), 1)) {
        Guard.at(step.site()).forEach(guard -> tests.add(guard.test()));
      }
    }
    Set<VarSymbol> variables = new HashSet<>();
    for (TreePath test : tests) {
      TreePaths.forEach(
          test,
          path -> {
            VarSymbol variable = Variables.named(path);
            if (variable != null && !(variable.isStatic() && isConsideredFinal(variable))) {
              variables.add(variable);
            }
          });
    }
    return variables;
  }
}
