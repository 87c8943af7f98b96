package dev.iterlint.rules.reuse.quiet;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.reuse.UseNodes;
import dev.iterlint.syntax.SourceUnit;
import java.util.Set;

/**
 * A method returns the iterator after a search, or after feeding it all to its caller's function.
 *
 * <pre>{@code
 * names.forEachRemaining(action);
 * calls++;
 * return names;
 * }</pre>
 */
public final class ReturnedForChaining {
  private ReturnedForChaining() {}

  public static boolean applies(Effect<Use> first, Effect<Use> second) {
    if (second.kind() != Use.RETURNS || first.kind() == Use.SEARCHES) {
      return second.kind() == Use.RETURNS;
    }
    Set<VarSymbol> passedIn = first.site().variables();
    passedIn.retainAll(first.site().body().parameters());
    return passedIn.stream().anyMatch(parameter -> isFunction(parameter.type, first.unit()))
        && !UseNodes.canBypass(first, second);
  }

  private static boolean isFunction(Type type, SourceUnit unit) {
    return (unit.types().isFunctionalInterface(type) || unit.isA(type, Classes.CALLABLE))
        && !unit.isA(type, Classes.ITERABLE);
  }
}
