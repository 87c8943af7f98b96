package dev.iterlint.rules.copy;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;

/** The expressions that may make a copy and neither return it nor store it in a field. */
final class Suspects {
  private static final ImmutableList<String> FACTORIES =
      ImmutableList.of(
          "copyOf",
          "copyOfRange",
          "clone",
          "toArray",
          "of",
          "list",
          "newArrayList",
          "newArrayListWithCapacity",
          "newArrayListWithExpectedSize",
          "newLinkedList",
          "newLinkedHashSet",
          "newLinkedHashMap");

  private static final ImmutableSet<String> CLASSES =
      ImmutableSet.of(
          "ArrayList",
          "LinkedList",
          "Vector",
          "CopyOnWriteArrayList",
          "ArrayDeque",
          "LinkedHashSet",
          "LinkedHashMap");

  private final List<TreePath> candidates = new ArrayList<>();

  static List<TreePath> in(SourceUnit unit) {
    return unit.analysis(Suspects.class, Suspects::new).candidates;
  }

  private Suspects(SourceUnit unit) {
    for (TreePath path : unit.index().ofKind(Tree.Kind.NEW_CLASS)) {
      Type type = getType(path.getLeaf());
      if (type != null && mayBeTemporary(path) && CLASSES.contains(type.tsym.name.toString())) {
        candidates.add(path);
      }
    }
    for (TreePath path : unit.index().ofKind(Tree.Kind.NEW_ARRAY)) {
      if (((NewArrayTree) path.getLeaf()).getDimensions().size() == 1
          && path.getParentPath().getLeaf() instanceof VariableTree
          && mayBeTemporary(path)) {
        candidates.add(path);
      }
    }
    for (TreePath path : unit.index().callsNamed(FACTORIES)) {
      if (mayBeTemporary(path)) {
        candidates.add(path);
      }
    }
  }

  private static boolean mayBeTemporary(TreePath path) {
    TreePath user = path.getParentPath();
    return switch (user.getLeaf().getKind()) {
      case RETURN, ASSIGNMENT, LAMBDA_EXPRESSION -> false;
      case VARIABLE ->
          user.getParentPath().getLeaf() instanceof BlockTree block
              && !isReturned((VariableTree) user.getLeaf(), block);
      default -> true;
    };
  }

  private static boolean isReturned(VariableTree local, BlockTree block) {
    return Iterables.getLast(block.getStatements()) instanceof ReturnTree exit
        && getSymbol(local).equals(Variables.named(exit.getExpression()));
  }
}
