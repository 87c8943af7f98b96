package dev.iterlint.rules.deref.quiet;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.List;

/**
 * A {@code CharSequence} is a {@code String}: it was tested, converted or listed as one, or is the
 * key of a map.
 *
 * <pre>{@code
 * for (CharSequence word : List.<CharSequence>of("a", "b")) {
 *   count += known.contains(word) ? 1 : 0;
 * }
 * }</pre>
 */
public final class KnownString {
  private KnownString() {}

  public static boolean applies(Operand text, Call call) {
    Place path = text.path();
    VarSymbol variable = Variables.named(path);
    if (path != null && (!IterationCode.isElement(path) || path.definition().isA(Classes.STRING))) {
      return true;
    }
    if (variable != null
        && call.unit().uses(variable).stream()
            .anyMatch(use -> use.isOverwritten() || use.user().is(Tree.Kind.INSTANCE_OF))) {
      return true;
    }
    Traversal traversal = text.traversalIn(call);
    if (traversal == null) {
      return false;
    }
    List<Place> listed = Expressions.listedElements(traversal.source());
    return (!listed.isEmpty() && listed.stream().allMatch(element -> element.isA(Classes.STRING)))
        || (traversal.kind() == Traversal.Kind.STAGE
            && traversal.path().contains(KnownString::testsForString));
  }

  /** A map with CharSequence keys works only if they are Strings: builders compare by identity. */
  public static boolean isKey(Comparison comparison) {
    for (Comparison way : comparison.bothWays()) {
      Place text = way.given().path();
      if (text != null && TypeFit.of(way.unit()).isCharSequence(way.given().type())) {
        Call getter = Call.at(text.definition());
        Traversal traversal = Traversal.thatBinds(text);
        return getter != null
            ? Access.ENTRY_KEY.matches(getter)
            : traversal != null && View.of(Call.at(traversal.source())) == View.KEYS;
      }
    }
    return false;
  }

  /** {@code instanceof String} or {@code String.class} */
  private static boolean testsForString(Place path) {
    return getSymbol(path.tree()) instanceof ClassSymbol
        && path.isA(Classes.STRING)
        && (path.up().is(Tree.Kind.INSTANCE_OF)
            || (path.up().isMemberSelect() && Call.on(path) == null));
  }
}
