package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Callback;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Spelling;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The two uses depend on conditions that may be opposites, though the flow graph cannot tell.
 *
 * <pre>{@code
 * if (mode.startsWith("r")) rows.forEachRemaining(this::read);
 * if (mode.startsWith("w")) rows.forEachRemaining(this::write);
 * return mode;
 * }</pre>
 */
public final class ExclusiveConditions {
  private ExclusiveConditions() {}

  public static boolean applies(Effect<Use> one, Effect<Use> other) {
    if (areInHelper(one) && areInHelper(other)) {
      return true;
    }
    List<Guard> own = guardsOnlyOf(one, other);
    List<Guard> others = guardsOnlyOf(other, one);
    for (Guard guard : own) {
      if (others.stream().anyMatch(again -> areAlike(guard, again))) {
        return false;
      }
    }
    Set<VarSymbol> shared = deciding(one, own);
    shared.retainAll(deciding(other, others));
    shared.removeAll(one.target().variables());
    if (!shared.isEmpty()) {
      References.leadingTo(one).forEach(reference -> shared.remove(reference.local()));
    }
    return !shared.isEmpty();
  }

  private static boolean areAlike(Guard one, Guard other) {
    return one.answer() == other.answer() && Spelling.areAlike(one.test(), other.test());
  }

  /** Whether a helper or callback has the use only under a condition on something else. */
  public static boolean areInHelper(Effect<Use> use) {
    return use.chain().stream()
            .anyMatch(
                step ->
                    !step.isDirect() && Callback.of(Call.at(step.site())) == Callback.AT_MOST_ONCE)
        || use.causes().stream().anyMatch(ExclusiveConditions::isConditional);
  }

  private static boolean isConditional(Effect<Use> step) {
    Place site = step.site();
    return site.enclosing(Tree.Kind.CASE) != null
        || site.enclosing(Tree.Kind.CATCH) != null
        || Guard.between(site, site.body().path()).stream()
            .anyMatch(guard -> isChoice(guard, step));
  }

  private static boolean isChoice(Guard guard, Effect<Use> step) {
    Place statement = guard.test().statement();
    boolean validates =
        statement != null
            && statement.is(Tree.Kind.IF)
            && !step.site().isWithin(statement)
            && JumpTargets.leaving(statement).isEmpty();
    return !validates
        && !guard
            .test()
            .contains(path -> path.variable() != null && Identity.of(path).equals(step.target()));
  }

  /** The branch conditions of one use that do not also govern the other. */
  private static List<Guard> guardsOnlyOf(Effect<Use> use, Effect<Use> other) {
    List<Guard> theirs = Guard.at(other.site());
    List<Guard> guards = Guard.at(use.site());
    guards.removeIf(
        guard ->
            guard.loop() != null
                || theirs.stream().anyMatch(same -> same.test().equals(guard.test())));
    return guards;
  }

  /** The variables that decide whether a use happens. */
  private static Set<VarSymbol> deciding(Effect<Use> use, List<Guard> guards) {
    Set<VarSymbol> variables = new HashSet<>();
    List<Guard> all = new ArrayList<>(guards);
    if (areInHelper(use)) {
      variables.addAll(use.site().variables());
      use.causes().forEach(step -> all.addAll(Guard.at(step.site())));
    }
    all.forEach(guard -> variables.addAll(guard.test().variables()));
    variables.removeIf(variable -> variable.isStatic() && Variables.isFinal(variable));
    return variables;
  }
}
