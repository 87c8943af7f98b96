package dev.iterlint.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Where a fix can declare, assign and repeat things. */
public final class Scopes {
  private Scopes() {}

  /**
   * The innermost statement around {@code start} ahead of which a local is visible at all places.
   */
  public static @Nullable TreePath statementAheadOf(TreePath start, List<TreePath> places) {
    for (TreePath each = start; each.getParentPath() != null; each = each.getParentPath()) {
      Tree parent = each.getParentPath().getLeaf();
      boolean inList = parent instanceof BlockTree || parent instanceof CaseTree;
      if (each.getLeaf() instanceof StatementTree
          && !(each.getLeaf() instanceof BlockTree && !inList)
          && (inList || parent instanceof IfTree || TreePaths.loopBody(parent) == each.getLeaf())) {
        Tree scope = inList ? parent : each.getLeaf();
        if (places.stream().allMatch(place -> TreePaths.isWithin(place, scope))) {
          return each;
        }
      }
    }
    return null;
  }

  /** Whether a local is declared ahead of a statement, in a scope that holds it. */
  public static boolean isVisible(VarSymbol local, TreePath statement) {
    SourceUnit unit = SourceUnit.of(statement);
    TreePath declaration = unit.index().declaration(local);
    return declaration != null
        && !TreePaths.isWithin(declaration, statement)
        && unit.start(declaration) <= unit.start(statement)
        && TreePaths.isWithin(
            statement,
            declaration.getParentPath().getLeaf() instanceof EnhancedForLoopTree
                ? TreePaths.bodyOf(declaration.getParentPath())
                : declaration.getParentPath());
  }

  /** Whether a statement or field is one of several that share a type, as in {@code int a, b;}. */
  public static boolean sharesDeclaration(TreePath variable) {
    SourceUnit unit = SourceUnit.of(variable);
    return variable.getLeaf() instanceof VariableTree
        && TreePaths.children(variable.getParentPath()).stream()
            .anyMatch(
                other ->
                    !TreePaths.areOne(other, variable)
                        && other.getLeaf() instanceof VariableTree
                        && unit.start(other) == unit.start(variable));
  }

  /** Whether one more assignment compiles: the variable is a local, not final and not captured. */
  public static boolean canAssign(VarSymbol variable, TreePath place) {
    return !Variables.isFinal(variable) && canAssignButForFinal(variable, place);
  }

  public static boolean canAssignButForFinal(VarSymbol variable, TreePath place) {
    SourceUnit unit = SourceUnit.of(place);
    TreePath declaration = unit.index().declaration(variable);
    if (declaration == null
        || Variables.isField(variable)
        || variable.getKind() == ElementKind.RESOURCE_VARIABLE
        || !isVisible(variable, place)) {
      return false;
    }
    Body home = Body.around(declaration);
    return Body.around(place).equals(home)
        && unit.variables().uses(variable).stream()
            .allMatch(
                use ->
                    Body.around(use).equals(home)
                        && !(use.getParentPath().getLeaf() instanceof TryTree));
  }

  /** Whether a copy of an expression would mean something else at a place, or not compile there. */
  public static boolean clashes(TreePath expression, TreePath place) {
    Set<String> names = new HashSet<>();
    Set<Symbol> own = new HashSet<>();
    for (TreePath path :
        TreePaths.find(
            expression,
            each ->
                each.getLeaf() instanceof IdentifierTree
                    || each.getLeaf() instanceof VariableTree)) {
      Symbol symbol = getSymbol(path.getLeaf());
      if (symbol instanceof VarSymbol variable) {
        names.add(symbol.name.toString());
        own.add(symbol);
        TreePath declaration = SourceUnit.of(expression).index().declaration(symbol);
        if (declaration != null
            && !Variables.isField(symbol)
            && !TreePaths.isWithin(declaration, expression)
            && symbol.getKind() != ElementKind.BINDING_VARIABLE
            && !isVisible(variable, place)) {
          return true;
        }
      }
    }
    return TreePaths.contains(
        TreePaths.outermostMember(place),
        path ->
            path.getLeaf() instanceof VariableTree other
                && names.contains(other.getName().toString())
                && !own.contains(getSymbol(other))
                && (isVisible(getSymbol(other), place)
                    || TreePaths.isWithin(place, other)
                    || getSymbol(other).getKind() == ElementKind.BINDING_VARIABLE));
  }
}
