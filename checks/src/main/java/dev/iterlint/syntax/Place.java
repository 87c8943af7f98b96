package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree, and the ways from it to the trees around and in it. Places of one tree are equal. */
public class Place extends Code {

  Place(SourceUnit unit) {
    super(unit);
  }

  Place(Place parent, Tree tree) {
    super(parent, tree);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place && place.tree() == tree();
  }

  @Override
  public int hashCode() {
    return tree().hashCode();
  }

  /** Whether this is the block that a {@code try} statement guards. */
  public boolean isTryBlock() {
    return up().tree() instanceof TryTree attempt && attempt.getBlock() == tree();
  }

  /** Whether this expression is a whole statement. */
  public boolean isStatement() {
    return up().tree() instanceof ExpressionStatementTree;
  }

  /** Whether nothing takes the value of this expression. */
  public boolean isDiscarded() {
    return isStatement() || (user().isLambda() && user().returnsNothing());
  }

  /** Whether there is a place, and it is a compile-time constant of this value. */
  public static boolean isConstant(@Nullable Place place, Object value) {
    return place != null && value.equals(place.constant());
  }

  /** The variables that this code names, in its lambdas and classes too. */
  public Set<VarSymbol> variables() {
    Set<VarSymbol> variables = new LinkedHashSet<>();
    visitAll(each -> variables.add(each.variable()));
    variables.remove(null);
    return variables;
  }

  /** The left-hand side of this assignment, increment or decrement. */
  public Place target() {
    return child(requireNonNull(Variables.targetOf(tree())));
  }

  /** The variable that the value of this expression is stored in. */
  public @Nullable VarSymbol holder() {
    return user().written();
  }

  /** The value that this declaration or plain assignment stores. */
  public @Nullable Place storedValue() {
    Tree value =
        tree() instanceof VariableTree declaration
            ? declaration.getInitializer()
            : tree() instanceof AssignmentTree assignment ? assignment.getExpression() : null;
    return value == null ? null : child(value);
  }

  /** Whether this use of a variable only overwrites it. */
  public boolean isOverwritten() {
    return user().tree() instanceof AssignmentTree assignment
        && assignment.getVariable() == withParentheses().tree();
  }

  /** This expression or, if it names a local that is assigned once, the value of that. */
  public Place definition() {
    Place value = unit.onlyValue(bare().variable());
    return value == null || isWithin(value) ? bare() : value.definition();
  }

  /** Like {@link #definition}, but sees through a final field too. */
  public Place constantDefinition() {
    VarSymbol field = definition().variable();
    Place value = field != null && Variables.isFinal(field) ? unit.initializer(field) : null;
    return value == null ? definition() : value.bare();
  }

  /** The parent; null for the top of the file. */
  public Place up() {
    return (Place) getParentPath();
  }

  /** The nearest ancestor that is more than a pair of parentheses. */
  public Place user() {
    return withParentheses().up();
  }

  public Place withParentheses() {
    return up().tree() instanceof ParenthesizedTree ? up().withParentheses() : this;
  }

  /** This expression together with any parentheses and casts around it. */
  public Place withCasts() {
    return user().tree() instanceof TypeCastTree ? user().withCasts() : withParentheses();
  }

  /** Whether this is {@code ancestor} or lies inside it. */
  public boolean isWithin(@Nullable Tree ancestor) {
    for (Place each = this; each != null; each = each.up()) {
      if (each.tree() == ancestor) {
        return true;
      }
    }
    return false;
  }

  public boolean isWithin(Place ancestor) {
    return isWithin(ancestor.tree());
  }

  /** The nearest statement around this, or itself, within the same body. */
  public @Nullable Place statement() {
    for (Place each = this; each != null; each = each.up()) {
      if (each.isClass() || (each.isLambda() && !each.equals(this))) {
        return null;
      }
      if (each.tree() instanceof StatementTree && !each.isMember()) {
        return each;
      }
    }
    return null;
  }

  /** The innermost loop or lambda that can run this again, within its method. */
  public @Nullable Place enclosingLoopOrLambda() {
    for (Place each = this; each.up() != null && !each.isMember(); each = each.up()) {
      Tree parent = each.up().tree();
      boolean runsOnce =
          (parent instanceof EnhancedForLoopTree forEach && forEach.getExpression() == each.tree())
              || (parent instanceof ForLoopTree loop
                  && loop.getInitializer().contains(each.tree()));
      if (each.up().isLambda() || (each.up().isLoop() && !runsOnce)) {
        return each.up();
      }
    }
    return null;
  }

  /** The innermost body that evaluates this; for a lambda, the body that creates it. */
  public Body body() {
    Place each = this;
    while (each.up() != null && !each.isMember()) {
      each = each.up();
      if (each.isLambda()) {
        break;
      }
    }
    return new Body(each);
  }

  /** The method, field or initializer of a named class that holds all locals visible here. */
  public Place outermostMember() {
    Place member = this;
    for (Place each = this; each.up() != null; each = each.up()) {
      if (each.isMember() && !each.isClass()) {
        member = each;
      }
    }
    return member;
  }

  /** The nearest ancestor of a kind. */
  public @Nullable Place enclosing(Tree.Kind kind) {
    return up() == null ? null : up().kind() == kind ? up() : up().enclosing(kind);
  }

  public @Nullable ClassSymbol enclosingClass() {
    ClassTree type = ASTHelpers.findEnclosingNode(this, ClassTree.class);
    return type == null ? null : getSymbol(type);
  }

  private boolean isMember() {
    return up().isClass();
  }

  public Place child(Tree tree) {
    return new Place(this, tree);
  }

  public List<Place> children(List<? extends Tree> trees) {
    List<Place> places = new ArrayList<>(trees.size());
    for (Tree tree : trees) {
      places.add(child(tree));
    }
    return places;
  }

  /** The trees directly under this one, in source order. */
  public List<Place> children() {
    List<Place> children = new ArrayList<>();
    walk(each -> each.equals(this) || !children.add(each));
    return children;
  }

  /** The expression inside any parentheses and casts. */
  public Place bare() {
    if (tree() instanceof ParenthesizedTree parentheses) {
      return child(parentheses.getExpression()).bare();
    }
    return tree() instanceof TypeCastTree cast ? child(cast.getExpression()).bare() : this;
  }

  /** The left operand of this binary operator. */
  public Place left() {
    return child(((BinaryTree) tree()).getLeftOperand());
  }

  public Place right() {
    return child(((BinaryTree) tree()).getRightOperand());
  }

  /** For {@code a[i]}, {@code a.b} and {@code a::b}, {@code a}. */
  public Place qualifier() {
    return children().get(0);
  }

  /** For {@code a[i]}, {@code i}. */
  public Place index() {
    return child(((ArrayAccessTree) tree()).getIndex());
  }

  /** The operands of a chain of {@code &&}, or else this one condition. */
  private List<Place> conjuncts() {
    Place bare = bare();
    return bare.kind() == Tree.Kind.CONDITIONAL_AND
        ? Stream.of(bare.left(), bare.right()).flatMap(side -> side.conjuncts().stream()).toList()
        : List.of(bare);
  }

  /** The statements of this block, or else this one statement. */
  public List<Place> statements() {
    return tree() instanceof BlockTree block ? children(block.getStatements()) : List.of(this);
  }

  /** The expression of a statement, block or lambda body that consists of nothing else. */
  public @Nullable Place onlyExpression() {
    List<Place> statements = statements();
    if (statements.size() == 1
        && statements.get(0).tree() instanceof ExpressionStatementTree only) {
      return statements.get(0).child(only.getExpression());
    }
    return tree() instanceof ExpressionTree ? this : null;
  }

  /** The body of this {@code if}, unless it has an {@code else}; null for any other tree. */
  public @Nullable Place onlyBranch() {
    return tree() instanceof IfTree branch && branch.getElseStatement() == null
        ? child(branch.getThenStatement())
        : null;
  }

  public Place loopBody() {
    return child(requireNonNull(loopBodyOf(tree())));
  }

  /** What this for-each loop runs over. */
  public Place iterated() {
    return child(((EnhancedForLoopTree) tree()).getExpression());
  }

  public @Nullable Place loopCondition() {
    Tree condition = conditionOf(tree());
    return condition == null ? null : child(condition).bare();
  }

  /** The operands of the {@code &&} in this loop's condition; none if it has no condition. */
  public List<Place> loopTests() {
    Place condition = loopCondition();
    return condition == null ? List.of() : condition.conjuncts();
  }

  /** Visits this, and the children of every tree for which the visitor says true. */
  public void walk(Predicate<Place> visitor) {
    new TreeScanner<@Nullable Void, Place>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, Place parent) {
        Place place = tree == null ? null : tree == tree() ? Place.this : parent.child(tree);
        return place != null && visitor.test(place) ? place.tree().accept(this, place) : null;
      }
    }.scan(tree(), this);
  }

  /** Visits this and everything inside it, in source order. */
  public void visitAll(Consumer<Place> action) {
    walk(
        each -> {
          action.accept(each);
          return true;
        });
  }

  /** The trees that pass the test, from this one down, nested lambdas and classes included. */
  public List<Place> find(Predicate<Place> test) {
    List<Place> found = new ArrayList<>();
    walk(each -> !test.test(each) || found.add(each));
    return found;
  }

  /** Like {@link #find}, but without what is inside lambdas and classes, which runs later. */
  public List<Place> findEvaluated(Predicate<Place> test) {
    List<Place> found = new ArrayList<>();
    walk(each -> (!test.test(each) || found.add(each)) && !(each.isLambda() || each.isClass()));
    return found;
  }

  public boolean contains(Predicate<Place> test) {
    return !find(test).isEmpty();
  }
}
