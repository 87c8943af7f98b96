package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.base.Ascii;
import com.sun.source.tree.NewArrayTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.KeyTest;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Small questions about expressions that several of these rules ask. */
public final class Expressions {
  private static final Pattern WORD_BREAK = Pattern.compile("_|(?<=[a-z])(?=[A-Z])");

  private Expressions() {}

  /** The name of the variable or method that gives an expression its value; empty if none does. */
  public static String nameOf(Place expression) {
    Symbol symbol = getSymbol(expression.bare().tree());
    return symbol == null ? "" : symbol.name.toString();
  }

  /** Whether one of the words of a name, in camel or constant case, is among these. */
  public static boolean hasWord(String name, Set<String> words) {
    return !Collections.disjoint(words(name), words);
  }

  public static List<String> words(String name) {
    return WORD_BREAK.splitAsStream(name).map(Ascii::toLowerCase).toList();
  }

  /** The elements that an array initializer or a factory such as {@code List.of} lists. */
  public static List<Place> listedElements(Place container) {
    Place value = container.constantDefinition();
    if (value.tree() instanceof NewArrayTree array && array.getInitializers() != null) {
      return value.children(array.getInitializers());
    }
    Call call = Call.at(value);
    return Role.LIST_OF.matches(call) ? call.arguments() : List.of();
  }

  /** Whether the code shows that a value can be null here, so that no fix may dereference it. */
  static boolean mayBeNull(Place value) {
    if (value.type().isPrimitive() || Call.on(value) != null) {
      return false;
    }
    for (Guard guard : Guard.at(value)) {
      if (Identity.same(value, guard.nonNullOperand())) {
        return false;
      }
    }
    Call call = Call.at(value.definition());
    if (Role.GET_BY_KEY.matches(call) && Lookup.of(call) == Lookup.KEY) {
      return !isKnownKey(call);
    }
    if (Role.NULL_IF_NONE.matches(call) || Origins.of(value).includeNull()) {
      return true;
    }
    VarSymbol variable = value.variable();
    return variable != null
        && value.unit().uses(variable).stream()
            .anyMatch(use -> Guard.comparedWithNull(use.user()) != null);
  }

  private static boolean isKnownKey(Call get) {
    Place map = get.receiver();
    Place key = get.argument(0);
    if (map == null || key == null) {
      return false;
    }
    Traversal traversal = Traversal.thatBinds(key);
    return (traversal != null && Identity.mentions(traversal.source(), map))
        || KeyTest.at(get.path()).stream()
            .anyMatch(
                test ->
                    test.present()
                        && Identity.same(map, test.lookup().receiver())
                        && Identity.same(key, test.lookup().argument(0)));
  }
}
