package dev.iterlint.rules.deref.quiet;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.ClassTree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.program.Callees;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;

/**
 * A class of the file has both types, or gives one an {@code equals} that knows the other.
 *
 * <pre>{@code
 * interface Job {}
 * interface Handle extends Supplier<Job> {}
 * abstract static class Both implements Job, Handle {}
 * }</pre>
 */
public final class ReconciledTypes {
  private ReconciledTypes() {}

  public static boolean applies(Comparison comparison) {
    SourceUnit unit = comparison.unit();
    Type left = TypeFit.of(unit).boxed(comparison.given().type());
    Type right = TypeFit.of(unit).boxed(comparison.wanted());
    if (left.tsym.equals(right.tsym)
        || !left.hasTag(TypeTag.CLASS)
        || !right.hasTag(TypeTag.CLASS)) {
      return false;
    }
    for (Place path : unit.index().classes()) {
      ClassSymbol type = getSymbol((ClassTree) path.tree());
      boolean isLeft = type.isSubClass(left.tsym, unit.types());
      boolean isRight = type.isSubClass(right.tsym, unit.types());
      if ((isLeft && isRight)
          || ((isLeft || isRight) && equalsNames(type, isLeft ? right : left, unit))) {
        return true;
      }
    }
    return false;
  }

  private static boolean equalsNames(ClassSymbol type, Type other, SourceUnit unit) {
    return Callees.named("equals", unit).stream()
        .anyMatch(
            equals ->
                type.equals(equals.path().enclosingClass())
                    && equals.path().contains(each -> other.tsym.equals(getSymbol(each.tree()))));
  }
}
