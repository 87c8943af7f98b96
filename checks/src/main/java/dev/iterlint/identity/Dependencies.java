package dev.iterlint.identity;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The variables that an expression is computed from, through the locals of a piece of code. */
public final class Dependencies {
  private Dependencies() {}

  /**
   * The uses of variables in the expression, and in all that {@code scope} stores in its locals.
   */
  public static List<Place> of(Place expression, Place scope) {
    List<Place> uses = expression.find(each -> each.variable() != null);
    Set<VarSymbol> seen = new HashSet<>();
    for (int next = 0; next < uses.size(); next++) {
      Place use = uses.get(next);
      if (use.local() != null && seen.add(use.local())) {
        for (Place value :
            ValueSteps.from(use, Via.ASSIGNMENT, Via.UPDATE, Via.ELEMENT, Via.PATTERN)) {
          boolean stepsItself = value.isWrite() && Variables.stepOf(value.tree()) != null;
          if (value.isWithin(scope) && !stepsItself) {
            uses.addAll(value.find(each -> each.variable() != null));
          }
        }
      }
    }
    return uses;
  }
}
