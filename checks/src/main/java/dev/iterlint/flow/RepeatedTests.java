package dev.iterlint.flow;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the tests that a body repeats, such as {@code mode == FAST} or {@code job.isUrgent()}. */
final class RepeatedTests {
  /** One occurrence of a proposition, which may be its negation. */
  record Test(Proposition proposition, boolean positive) {}

  private final Map<List<Object>, Proposition> byMeaning = new HashMap<>();
  private final Map<Tree, Test> byTree = new HashMap<>();
  private final Set<VarSymbol> variables = new HashSet<>();

  RepeatedTests() {}

  /** Notes a condition, or a switch label together with its selector. */
  void add(TreePath test, @Nullable TreePath selector) {
    Tree tree = test.getLeaf();
    if (byTree.containsKey(tree)) {
      return;
    }
    List<Object> meaning = new ArrayList<>();
    boolean positive = true;
    boolean stable;
    if (selector != null) {
      stable = spell(selector, meaning) && meaning.add(Tree.Kind.EQUAL_TO) && spell(test, meaning);
    } else if (tree instanceof BinaryTree binary && Comparisons.isComparison(tree.getKind())) {
      Tree.Kind kind = tree.getKind();
      positive =
          kind == Tree.Kind.EQUAL_TO
              || kind == Tree.Kind.LESS_THAN
              || kind == Tree.Kind.GREATER_THAN;
      stable =
          spell(new TreePath(test, binary.getLeftOperand()), meaning)
              && meaning.add(positive ? kind : Comparisons.negated(kind))
              && spell(new TreePath(test, binary.getRightOperand()), meaning);
    } else {
      stable = spell(test, meaning);
    }
    if (stable) {
      Proposition proposition = byMeaning.computeIfAbsent(meaning, RepeatedTests::create);
      proposition.occurrences++;
      variables.addAll(proposition.variables);
      byTree.put(tree, new Test(proposition, positive));
    }
  }

  @Nullable Test at(Tree tree) {
    Test test = byTree.get(tree);
    return test != null && test.proposition().occurrences > 1 ? test : null;
  }

  boolean dependOn(VarSymbol variable) {
    return variables.contains(variable);
  }

  private static Proposition create(List<Object> meaning) {
    return new Proposition(ImmutableSet.copyOf(Iterables.filter(meaning, VarSymbol.class)));
  }

  /** Lists the symbols and operators of an expression; false if its value is bound to vary. */
  private boolean spell(TreePath expression, List<Object> meaning) {
    boolean[] stable = {true};
    TreePaths.walk(
        expression,
        path -> {
          Tree tree = path.getLeaf();
          if (tree instanceof LiteralTree literal) {
            meaning.add(String.valueOf(literal.getValue()));
          } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
            Symbol symbol = getSymbol(tree);
            if (symbol != null
                && !(symbol instanceof TypeSymbol
                    && !(path.getParentPath().getLeaf() instanceof InstanceOfTree))
                && !TreePaths.isThis(tree)) {
              meaning.add(symbol.baseSymbol());
            }
          } else if (tree instanceof MethodInvocationTree) {
            stable[0] &= isQuestion(Call.at(path));
          } else if (Variables.targetOf(tree) != null
              || tree instanceof NewClassTree
              || tree instanceof LambdaExpressionTree) {
            stable[0] = false;
          } else if (!(tree instanceof ParenthesizedTree)) {
            meaning.add(tree.getKind());
          }
          return stable[0];
        });
    return stable[0];
  }

  private boolean isQuestion(@Nullable Call call) {
    if (call == null) {
      return false;
    }
    Access access = Access.of(call);
    return access != Access.HAS_NEXT
        && access != Access.PREVIOUS
        && !call.name().startsWith("next")
        && !call.isNamed("hasPrevious")
        && !call.isNamed("tryAdvance")
        && !isLoopTest(call.path())
        && (Change.of(call) == null || Change.of(call) == Change.ACCESSES);
  }

  /** A loop's own test is there to change. */
  private static boolean isLoopTest(TreePath call) {
    TreePath statement = TreePaths.statement(call);
    return statement != null && TreePaths.isLoop(statement.getLeaf());
  }
}
