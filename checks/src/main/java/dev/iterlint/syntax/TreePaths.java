package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Moving up and down a syntax tree. */
public final class TreePaths {
  private TreePaths() {}

  /** The expression inside any parentheses and casts. */
  public static TreePath bare(TreePath path) {
    TreePath inner = path;
    while (true) {
      if (inner.getLeaf() instanceof ParenthesizedTree parentheses) {
        inner = new TreePath(inner, parentheses.getExpression());
      } else if (inner.getLeaf() instanceof TypeCastTree cast) {
        inner = new TreePath(inner, cast.getExpression());
      } else {
        return inner;
      }
    }
  }

  /** The expression together with any parentheses around it. */
  public static TreePath withParentheses(TreePath path) {
    TreePath outer = path;
    while (outer.getParentPath().getLeaf() instanceof ParenthesizedTree) {
      outer = outer.getParentPath();
    }
    return outer;
  }

  /** The expression together with any parentheses and casts around it. */
  public static TreePath withCasts(TreePath path) {
    TreePath outer = withParentheses(path);
    return outer.getParentPath().getLeaf() instanceof TypeCastTree
        ? withCasts(outer.getParentPath())
        : outer;
  }

  /** The nearest ancestor that is more than a pair of parentheses. */
  public static TreePath parent(TreePath path) {
    return withParentheses(path).getParentPath();
  }

  /** Whether {@code path} is {@code ancestor} or lies inside it. */
  public static boolean isWithin(TreePath path, @Nullable Tree ancestor) {
    for (TreePath each = path; each != null; each = each.getParentPath()) {
      if (each.getLeaf() == ancestor) {
        return true;
      }
    }
    return false;
  }

  public static boolean isWithin(TreePath path, TreePath ancestor) {
    return isWithin(path, ancestor.getLeaf());
  }

  /** The nearest statement around {@code path}, or itself, within the same body. */
  public static @Nullable TreePath statement(TreePath path) {
    for (TreePath each = path; each != null; each = each.getParentPath()) {
      Tree tree = each.getLeaf();
      if (tree instanceof ClassTree || (tree instanceof LambdaExpressionTree && each != path)) {
        return null;
      }
      if (tree instanceof StatementTree && !(each.getParentPath().getLeaf() instanceof ClassTree)) {
        return each;
      }
    }
    return null;
  }

  /** The statements of a block, or else the one statement. */
  public static List<TreePath> statements(TreePath statement) {
    return statement.getLeaf() instanceof BlockTree block
        ? children(statement, block.getStatements())
        : List.of(statement);
  }

  /** Whether an expression is a whole statement. */
  public static boolean isStatement(TreePath expression) {
    return expression.getParentPath().getLeaf() instanceof ExpressionStatementTree;
  }

  /** Whether nothing takes the value of an expression. */
  public static boolean isDiscarded(TreePath expression) {
    TreePath user = parent(expression);
    return isStatement(expression)
        || (user.getLeaf() instanceof LambdaExpressionTree && returnsNothing(user));
  }

  /** Whether a lambda or method reference stands for a void method. */
  public static boolean returnsNothing(TreePath function) {
    Types types = SourceUnit.of(function).types();
    Type type = getType(function.getLeaf());
    return type != null
        && types.isFunctionalInterface(type)
        && types.findDescriptorType(type).getReturnType().hasTag(TypeTag.VOID);
  }

  /** The expression of a statement, block or lambda body that consists of nothing else. */
  public static @Nullable TreePath onlyExpression(TreePath code) {
    if (code.getLeaf() instanceof ExpressionTree) {
      return code;
    }
    List<TreePath> statements = statements(code);
    return statements.size() == 1
            && statements.get(0).getLeaf() instanceof ExpressionStatementTree statement
        ? new TreePath(statements.get(0), statement.getExpression())
        : null;
  }

  /** Whether the tree is a lambda or a method reference. */
  public static boolean isFunction(TreePath path) {
    return path.getLeaf() instanceof LambdaExpressionTree
        || path.getLeaf() instanceof MemberReferenceTree;
  }

  public static boolean isNull(TreePath path) {
    return path.getLeaf().getKind() == Tree.Kind.NULL_LITERAL;
  }

  /** The value of a compile-time constant. */
  public static @Nullable Object constant(@Nullable TreePath path) {
    return path == null ? null : constValue(path.getLeaf());
  }

  /** Whether both paths end at one tree; paths themselves compare by identity. */
  public static boolean areOne(@Nullable TreePath one, @Nullable TreePath other) {
    return (one == null || other == null) ? one == other : one.getLeaf() == other.getLeaf();
  }

  /** Whether the tree is a variable, an invocation or an array access. */
  public static boolean namesValue(TreePath path) {
    Tree tree = path.getLeaf();
    return tree instanceof MethodInvocationTree
        || tree instanceof ArrayAccessTree
        || (!(tree instanceof ParenthesizedTree) && Variables.named(tree) != null);
  }

  /** Whether one tree ends before the other starts, in the text of the file. */
  public static boolean precedes(TreePath one, TreePath other) {
    SourceUnit unit = SourceUnit.of(one);
    return unit.end(one) <= unit.start(other);
  }

  /** The left operand of a binary operator. */
  public static TreePath left(TreePath binary) {
    return new TreePath(binary, ((BinaryTree) binary.getLeaf()).getLeftOperand());
  }

  public static TreePath right(TreePath binary) {
    return new TreePath(binary, ((BinaryTree) binary.getLeaf()).getRightOperand());
  }

  public static List<TreePath> children(TreePath parent, List<? extends Tree> trees) {
    List<TreePath> paths = new ArrayList<>(trees.size());
    for (Tree tree : trees) {
      paths.add(new TreePath(parent, tree));
    }
    return paths;
  }

  /** The trees directly under a tree, in source order. */
  public static List<TreePath> children(TreePath parent) {
    List<TreePath> children = new ArrayList<>();
    walk(
        parent,
        path -> {
          if (path != parent) {
            children.add(path);
          }
          return path == parent;
        });
    return children;
  }

  /** The method, field or initializer of a named class that holds all locals visible at a place. */
  public static TreePath outermostMember(TreePath path) {
    TreePath member = path;
    for (TreePath each = path; each.getParentPath() != null; each = each.getParentPath()) {
      if (each.getParentPath().getLeaf() instanceof ClassTree
          && !(each.getLeaf() instanceof ClassTree)) {
        member = each;
      }
    }
    return member;
  }

  public static @Nullable ClassSymbol enclosingClass(TreePath path) {
    ClassTree type = ASTHelpers.findEnclosingNode(path, ClassTree.class);
    return type == null ? null : getSymbol(type);
  }

  /** The type of an expression; {@code Type.noType} for a tree that has none. */
  public static Type typeOf(TreePath expression) {
    return requireNonNullElse(getType(expression.getLeaf()), Type.noType);
  }

  /** Whether the tree is {@code this} or {@code super}, qualified or not. */
  public static boolean isThis(Tree tree) {
    Symbol symbol =
        tree instanceof IdentifierTree || tree instanceof MemberSelectTree ? getSymbol(tree) : null;
    return symbol != null
        && (symbol.name.equals(symbol.name.table.names._this)
            || symbol.name.equals(symbol.name.table.names._super));
  }

  public static boolean isLoop(Tree tree) {
    return loopBody(tree) != null;
  }

  public static @Nullable StatementTree loopBody(Tree tree) {
    return switch (tree.getKind()) {
      case ENHANCED_FOR_LOOP -> ((EnhancedForLoopTree) tree).getStatement();
      case FOR_LOOP -> ((ForLoopTree) tree).getStatement();
      case WHILE_LOOP -> ((WhileLoopTree) tree).getStatement();
      case DO_WHILE_LOOP -> ((DoWhileLoopTree) tree).getStatement();
      default -> null;
    };
  }

  public static TreePath bodyOf(TreePath loop) {
    return new TreePath(loop, requireNonNull(loopBody(loop.getLeaf())));
  }

  public static @Nullable TreePath loopCondition(TreePath loop) {
    Tree tree = loop.getLeaf();
    Tree condition =
        switch (tree.getKind()) {
          case FOR_LOOP -> ((ForLoopTree) tree).getCondition();
          case WHILE_LOOP -> ((WhileLoopTree) tree).getCondition();
          case DO_WHILE_LOOP -> ((DoWhileLoopTree) tree).getCondition();
          default -> null;
        };
    return condition == null ? null : bare(new TreePath(loop, condition));
  }

  /** The operands of a chain of {@code &&}, or else the one condition. */
  public static List<TreePath> conjuncts(TreePath condition) {
    TreePath bare = bare(condition);
    if (bare.getLeaf() instanceof BinaryTree and && and.getKind() == Tree.Kind.CONDITIONAL_AND) {
      List<TreePath> parts = new ArrayList<>(conjuncts(new TreePath(bare, and.getLeftOperand())));
      parts.addAll(conjuncts(new TreePath(bare, and.getRightOperand())));
      return parts;
    }
    return List.of(bare);
  }

  /** The innermost loop or lambda that can run {@code path} again, within its method. */
  public static @Nullable TreePath enclosingLoopOrLambda(TreePath path) {
    for (TreePath child = path; child.getParentPath() != null; child = child.getParentPath()) {
      Tree parent = child.getParentPath().getLeaf();
      if (parent instanceof ClassTree) {
        return null;
      }
      boolean runsOnce =
          (parent instanceof EnhancedForLoopTree forEach
                  && forEach.getExpression() == child.getLeaf())
              || (parent instanceof ForLoopTree loop
                  && loop.getInitializer().contains(child.getLeaf()));
      if (parent instanceof LambdaExpressionTree || (isLoop(parent) && !runsOnce)) {
        return child.getParentPath();
      }
    }
    return null;
  }

  /** Visits {@code root} and everything inside it, in source order. */
  public static void forEach(TreePath root, Consumer<TreePath> action) {
    walk(
        root,
        path -> {
          action.accept(path);
          return true;
        });
  }

  /** Visits {@code root}, and the children of every tree for which the visitor says true. */
  public static void walk(TreePath root, Predicate<TreePath> visitor) {
    if (!visitor.test(root)) {
      return;
    }
    root.getLeaf()
        .accept(
            new TreeScanner<@Nullable Void, TreePath>() {
              @Override
              public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
                if (tree != null) {
                  TreePath path = new TreePath(parent, tree);
                  if (visitor.test(path)) {
                    tree.accept(this, path);
                  }
                }
                return null;
              }
            },
            root);
  }

  /** The trees that pass the test, from {@code root} down, nested lambdas and classes included. */
  public static List<TreePath> find(TreePath root, Predicate<TreePath> test) {
    List<TreePath> found = new ArrayList<>();
    forEach(
        root,
        path -> {
          if (test.test(path)) {
            found.add(path);
          }
        });
    return found;
  }

  /** Whether {@code root} or a tree inside it passes the test. */
  public static boolean contains(TreePath root, Predicate<TreePath> test) {
    return !find(root, test).isEmpty();
  }
}
