package dev.iterlint.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Where a fix can declare, assign and repeat things. */
public final class Scopes {
  private Scopes() {}

  /** The innermost statement around {@code start} ahead of which all places see a new local. */
  public static @Nullable Place statementAheadOf(Place start, List<Place> places) {
    for (Place each = start; each.up() != null; each = each.up()) {
      Tree parent = each.up().tree();
      boolean inList = parent instanceof BlockTree || parent instanceof CaseTree;
      if (each.tree() instanceof StatementTree
          && !(each.isBlock() && !inList)
          && (inList || parent instanceof IfTree || Place.loopBodyOf(parent) == each.tree())) {
        Tree scope = inList ? parent : each.tree();
        if (places.stream().allMatch(place -> place.isWithin(scope))) {
          return each;
        }
      }
    }
    return null;
  }

  /** The statements that can run after the one at {@code first}, until {@code last} has run. */
  public static List<Place> statementsBetween(Place first, Place last) {
    Place start = requireNonNullElse(first.statement(), first);
    boolean isPutOff =
        !last.body().equals(first.body())
            && !(last.body().isLambda() && Callbacks.runsAtOnce(last.body().path()));
    List<Place> statements = new ArrayList<>();
    for (Place each = start; each.up() != null && !each.up().isClass(); each = each.up()) {
      for (Place later : each.up().children()) {
        if (each.precedes(later) && (isPutOff || later.start() <= last.start())) {
          statements.add(later);
        }
      }
      if (each.up().equals(first.body().code()) || (!isPutOff && last.isWithin(each.up()))) {
        break;
      }
    }
    return statements;
  }

  /** Whether a local is declared ahead of a statement, in a scope that holds it. */
  public static boolean isVisible(VarSymbol local, Place statement) {
    SourceUnit unit = statement.unit();
    Place declaration = unit.declaration(local);
    return declaration != null
        && !declaration.isWithin(statement)
        && declaration.start() <= statement.start()
        && statement.isWithin(
            declaration.up().isForEach() ? declaration.up().loopBody() : declaration.up());
  }

  /** Whether a statement or field is one of several that share a type, as in {@code int a, b;}. */
  public static boolean sharesDeclaration(Place variable) {
    return variable.isDeclaration()
        && variable.up().children().stream()
            .anyMatch(
                other ->
                    !other.equals(variable)
                        && other.isDeclaration()
                        && other.start() == variable.start());
  }

  /** Whether one more assignment compiles: the variable is a local, not final and not captured. */
  public static boolean canAssign(VarSymbol variable, Place place) {
    return !Variables.isFinal(variable) && canAssignButForFinal(variable, place);
  }

  public static boolean canAssignButForFinal(VarSymbol variable, Place place) {
    SourceUnit unit = place.unit();
    Place declaration = unit.declaration(variable);
    if (declaration == null
        || Variables.isField(variable)
        || variable.getKind() == ElementKind.RESOURCE_VARIABLE
        || !isVisible(variable, place)) {
      return false;
    }
    Body owner = declaration.body();
    return place.body().equals(owner)
        && unit.uses(variable).stream()
            .allMatch(use -> use.body().equals(owner) && !use.up().is(Tree.Kind.TRY));
  }

  /** Whether a copy of an expression would mean something else at a place, or not compile there. */
  public static boolean clashes(Place expression, Place place) {
    // In another class, "this" and the bare name of a method mean that class's.
    if (!Objects.equals(expression.enclosingClass(), place.enclosingClass())
        && expression.contains(
            each ->
                each.isThis()
                    || (each.is(Tree.Kind.IDENTIFIER)
                        && getSymbol(each.tree()) instanceof MethodSymbol))) {
      return true;
    }
    Set<String> names = new HashSet<>();
    Set<Symbol> own = new HashSet<>();
    for (Place path :
        expression.find(each -> each.is(Tree.Kind.IDENTIFIER) || each.isDeclaration())) {
      Symbol symbol = getSymbol(path.tree());
      if (symbol instanceof VarSymbol variable) {
        names.add(symbol.name.toString());
        own.add(symbol);
        Place declaration = expression.unit().declaration(symbol);
        if (declaration != null
            && !Variables.isField(symbol)
            && !declaration.isWithin(expression)
            && symbol.getKind() != ElementKind.BINDING_VARIABLE
            && !isVisible(variable, place)) {
          return true;
        }
      }
    }
    return place
        .outermostMember()
        .contains(
            path ->
                path.tree() instanceof VariableTree other
                    && names.contains(other.getName().toString())
                    && !own.contains(getSymbol(other))
                    && (isVisible(getSymbol(other), place)
                        || place.isWithin(other)
                        || (path.up().is(Tree.Kind.CASE) && place.isWithin(path.up().up()))
                        || getSymbol(other).getKind() == ElementKind.BINDING_VARIABLE));
  }
}
