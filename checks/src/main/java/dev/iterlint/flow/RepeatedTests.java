package dev.iterlint.flow;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.Access;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Spelling;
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

  /** A test that is taken to give the same answer wherever the body makes it. */
  static final class Proposition {
    final Set<VarSymbol> variables;
    int occurrences;

    Proposition(List<Object> meaning) {
      this.variables = ImmutableSet.copyOf(Iterables.filter(meaning, VarSymbol.class));
    }
  }

  private final Map<List<Object>, Proposition> byMeaning = new HashMap<>();
  private final Map<Tree, Test> byTree = new HashMap<>();
  private final Set<VarSymbol> variables = new HashSet<>();

  /** Notes a condition, or a switch label together with its selector. */
  void add(Place test, @Nullable Place selector) {
    Tree tree = test.tree();
    if (byTree.containsKey(tree)) {
      return;
    }
    List<Object> meaning = new ArrayList<>();
    boolean positive = true;
    boolean stable;
    if (selector != null) {
      stable = spell(selector, meaning) && meaning.add(Tree.Kind.EQUAL_TO) && spell(test, meaning);
    } else if (tree instanceof BinaryTree && Comparisons.isComparison(tree.getKind())) {
      Tree.Kind kind = tree.getKind();
      positive =
          kind == Tree.Kind.EQUAL_TO
              || kind == Tree.Kind.LESS_THAN
              || kind == Tree.Kind.GREATER_THAN;
      stable =
          spell(test.left(), meaning)
              && meaning.add(positive ? kind : Comparisons.negated(kind))
              && spell(test.right(), meaning);
    } else {
      stable = spell(test, meaning);
    }
    if (stable) {
      Proposition proposition = byMeaning.computeIfAbsent(meaning, Proposition::new);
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

  /** Adds the spelling of an expression to a meaning; false if its value is bound to vary. */
  private static boolean spell(Place expression, List<Object> meaning) {
    meaning.addAll(Spelling.of(expression));
    return !expression.contains(RepeatedTests::varies);
  }

  private static boolean varies(Place path) {
    if (path.isInvocation()) {
      Call call = Call.at(path);
      return call == null
          || Callees.isKnownToChange(call)
          || Access.HAS_NEXT.matches(call)
          || isLoopTest(path);
    }
    return path.isWrite() || path.is(Tree.Kind.NEW_CLASS) || path.isLambda();
  }

  /** A loop's own test is there to change. */
  private static boolean isLoopTest(Place call) {
    Place statement = call.statement();
    return statement != null && statement.isLoop();
  }
}
