package dev.iterlint.rules.deref.boxed.quiet;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Lookup;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * The test asks whether a method returned the very object that it was given.
 *
 * <pre>{@code
 * if (name.trim() != name) {
 *   count++;
 * }
 * }</pre>
 */
public final class UnchangedResult {
  private UnchangedResult() {}

  public static boolean applies(Place one, Place other) {
    return isMadeFrom(one, other) || isMadeFrom(other, one);
  }

  private static boolean isMadeFrom(Place result, Place original) {
    VarSymbol local = result.local();
    List<Place> values = new ArrayList<>(List.of(result.definition()));
    if (local != null) {
      values.addAll(ValueSteps.from(result, Via.ASSIGNMENT));
      if (Identity.same(original, result.unit().initializer(local))) {
        return true;
      }
    }
    for (Place value : values) {
      for (Call call = Call.at(value); call != null; call = Call.at(call.receiver())) {
        // What a map holds under a key is not made from the key, but may be the default.
        int keys = Lookup.of(call) == null ? 0 : 1;
        if (Identity.same(original, call.receiver())
            || call.arguments().stream()
                .skip(keys)
                .anyMatch(argument -> Identity.same(original, argument))) {
          return true;
        }
      }
    }
    return false;
  }
}
