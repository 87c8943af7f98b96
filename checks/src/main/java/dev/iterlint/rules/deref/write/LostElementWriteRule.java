package dev.iterlint.rules.deref.write;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.isConsideredFinal;
import static dev.iterlint.model.Supertypes.isA;

import com.google.common.collect.ImmutableSet;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.deref.write.fix.WriteThroughFix;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The variable that holds an element is assigned, in the hope of changing the collection. */
public final class LostElementWriteRule extends Rule {
  public static final String SUMMARY =
      "Assigning to the variable that holds an element does not change the collection";

  private static final ImmutableSet<String> STEPS = Access.TABLE.names(Set.of(Access.NEXT));

  public LostElementWriteRule() {
    super("LostElementWrite", SUMMARY);
  }

  /** The declarations of element variables that are assigned somewhere. */
  @Override
  public List<TreePath> candidates(SourceUnit unit) {
    List<TreePath> candidates = new ArrayList<>();
    for (TreePath path : unit.index().ofKind(Tree.Kind.VARIABLE)) {
      VariableTree variable = (VariableTree) path.getLeaf();
      VarSymbol symbol = getSymbol(variable);
      if (isConsideredFinal(symbol) || Variables.isField(symbol)) {
        continue;
      }
      Tree scope = path.getParentPath().getLeaf();
      if (scope instanceof EnhancedForLoopTree
          || scope instanceof LambdaExpressionTree
          || (scope instanceof MethodTree && symbol.owner.owner.isAnonymous())
          || (variable.getInitializer() != null && readsElement(path))) {
        candidates.add(path);
      }
    }
    for (TreePath next : unit.index().callsNamed(STEPS)) {
      TreePath declaration =
          next.getParentPath().getLeaf() instanceof AssignmentTree assignment
              ? unit.index().declaration(Variables.writtenBy(assignment))
              : null;
      if (declaration != null
          && declaration.getParentPath().getLeaf() instanceof BlockTree
          && !candidates.contains(declaration)) {
        candidates.add(declaration);
      }
    }
    return candidates;
  }

  private static boolean readsElement(TreePath declaration) {
    TreePath source = ElementVariable.readBy(declaration);
    return source != null
        && !isA(source, Classes.MAP)
        && (TreePaths.enclosingLoopOrLambda(declaration) != null
            || isA(source, Classes.ITERATOR, Classes.ENUMERATION, Classes.ENTRY));
  }

  @Override
  public void inspect(TreePath declaration, Consumer<Finding> findings) {
    SourceUnit unit = SourceUnit.of(declaration);
    ElementVariable variable = ElementVariable.at(declaration);
    List<TreePath> lost = variable == null ? List.of() : LostWriteFinder.of(variable);
    if (variable == null || lost.isEmpty()) {
      return;
    }
    String message =
        "the value given to '%s' is never read, and %s keeps its element; store the new value in it"
            .formatted(variable.name(), Finding.quote(variable.source()));
    findings.accept(
        Finding.at(lost.get(0), message)
            .relatedTo(declaration, "a copy of the element")
            .withFix(new WriteThroughFix(variable, lost, unit).fix()));
  }
}
