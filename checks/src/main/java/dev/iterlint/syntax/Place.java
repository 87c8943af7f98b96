package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree, with the way to it from the top of its file. Places are equal if their trees are. */
public class Place extends TreePath {
  private static final int LONGEST_QUOTE = 60;

  private final SourceUnit unit;

  Place(SourceUnit unit) {
    super(unit.tree());
    this.unit = unit;
  }

  Place(Place parent, Tree tree) {
    super(parent, tree);
    this.unit = parent.unit;
  }

  public SourceUnit unit() {
    return unit;
  }

  public Tree tree() {
    return getLeaf();
  }

  public Tree.Kind kind() {
    return getLeaf().getKind();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place && place.tree() == tree();
  }

  @Override
  public int hashCode() {
    return tree().hashCode();
  }

  // What it is

  public boolean isLambda() {
    return tree() instanceof LambdaExpressionTree;
  }

  public boolean isMethodReference() {
    return tree() instanceof MemberReferenceTree;
  }

  public boolean isForEach() {
    return tree() instanceof EnhancedForLoopTree;
  }

  public boolean isBinary() {
    return tree() instanceof BinaryTree;
  }

  public boolean isDeclaration() {
    return tree() instanceof VariableTree;
  }

  public boolean isBlock() {
    return tree() instanceof BlockTree;
  }

  public boolean isClass() {
    return tree() instanceof ClassTree;
  }

  public boolean is(Tree.Kind kind, Tree.Kind... others) {
    return kind() == kind || Arrays.asList(others).contains(kind());
  }

  public boolean isInvocation() {
    return tree() instanceof MethodInvocationTree;
  }

  public boolean isArrayAccess() {
    return tree() instanceof ArrayAccessTree;
  }

  public boolean isMemberSelect() {
    return tree() instanceof MemberSelectTree;
  }

  /** Whether this is {@code ==} or {@code !=}. */
  public boolean isEqualityTest() {
    return is(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO);
  }

  /** Whether this is an assignment, increment or decrement. */
  public boolean isWrite() {
    return Variables.targetOf(tree()) != null;
  }

  /** Whether this is the block that a {@code try} statement guards. */
  public boolean isTryBlock() {
    return up().tree() instanceof TryTree attempt && attempt.getBlock() == tree();
  }

  public boolean isFunction() {
    return isLambda() || isMethodReference();
  }

  public boolean isNull() {
    return kind() == Tree.Kind.NULL_LITERAL;
  }

  public boolean isLiteral() {
    return tree() instanceof LiteralTree;
  }

  public boolean isLoop() {
    return loopBodyOf(tree()) != null;
  }

  public boolean isThis() {
    return isThis(tree());
  }

  /** Whether the tree is {@code this} or {@code super}, qualified or not. */
  public static boolean isThis(Tree tree) {
    Symbol symbol =
        tree instanceof IdentifierTree || tree instanceof MemberSelectTree ? getSymbol(tree) : null;
    return symbol != null
        && (symbol.name.equals(symbol.name.table.names._this)
            || symbol.name.equals(symbol.name.table.names._super));
  }

  /** Whether this is a variable, an invocation or an array access. */
  public boolean namesValue() {
    return tree() instanceof MethodInvocationTree
        || tree() instanceof ArrayAccessTree
        || (!(tree() instanceof ParenthesizedTree) && variable() != null);
  }

  /** Whether this expression is a whole statement. */
  public boolean isStatement() {
    return up().tree() instanceof ExpressionStatementTree;
  }

  /** Whether nothing takes the value of this expression. */
  public boolean isDiscarded() {
    return isStatement() || (user().isLambda() && user().returnsNothing());
  }

  /** Whether this lambda or method reference stands for a void method. */
  public boolean returnsNothing() {
    return unit.types().isFunctionalInterface(type())
        && unit.types().findDescriptorType(type()).getReturnType().hasTag(TypeTag.VOID);
  }

  /** The type of this expression; {@code Type.noType} for a tree that has none. */
  public Type type() {
    return requireNonNullElse(getType(tree()), Type.noType);
  }

  /** Whether the type is, extends or implements one of the named classes. */
  public boolean isA(String... classNames) {
    return unit.isA(type(), classNames);
  }

  public boolean isArray() {
    return type() instanceof Type.ArrayType;
  }

  /** The value of a compile-time constant. */
  public @Nullable Object constant() {
    return constValue(tree());
  }

  /** Whether there is a place, and it is a compile-time constant of this value. */
  public static boolean isConstant(@Nullable Place place, Object value) {
    return place != null && value.equals(place.constant());
  }

  // Variables

  /** The variable that this identifier or field access names; {@code this} is none. */
  public @Nullable VarSymbol variable() {
    return Variables.named(tree());
  }

  /** The same, if it is a local or a parameter. */
  public @Nullable VarSymbol local() {
    VarSymbol variable = variable();
    return variable == null || Variables.isField(variable) ? null : variable;
  }

  /** The variable of this declaration. */
  public VarSymbol declared() {
    return getSymbol((VariableTree) tree());
  }

  /** The variables that this code names, in its lambdas and classes too. */
  public Set<VarSymbol> variables() {
    Set<VarSymbol> variables = new LinkedHashSet<>();
    visitAll(each -> variables.add(each.variable()));
    variables.remove(null);
    return variables;
  }

  /** The variable that this declaration, assignment, increment or decrement gives a value. */
  public @Nullable VarSymbol written() {
    return Variables.writtenBy(tree());
  }

  /** The left-hand side of this assignment, increment or decrement. */
  public Place target() {
    return child(requireNonNull(Variables.targetOf(tree())));
  }

  /** The variable that the value of this expression is stored in. */
  public @Nullable VarSymbol holder() {
    return user().written();
  }

  /** Whether this write adds the constant to its variable, as {@code i++} adds 1. */
  public boolean stepsBy(long amount) {
    return Long.valueOf(amount).equals(Variables.stepOf(tree()));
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

  // Upwards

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

  // Downwards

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

  public VarSymbol loopVariable() {
    return getSymbol(((EnhancedForLoopTree) tree()).getVariable());
  }

  public static @Nullable StatementTree loopBodyOf(Tree tree) {
    return switch (tree.getKind()) {
      case ENHANCED_FOR_LOOP -> ((EnhancedForLoopTree) tree).getStatement();
      case FOR_LOOP -> ((ForLoopTree) tree).getStatement();
      case WHILE_LOOP -> ((WhileLoopTree) tree).getStatement();
      case DO_WHILE_LOOP -> ((DoWhileLoopTree) tree).getStatement();
      default -> null;
    };
  }

  public @Nullable Place loopCondition() {
    Tree condition = conditionOf(tree());
    return condition == null ? null : child(condition).bare();
  }

  public static @Nullable Tree conditionOf(Tree loop) {
    return switch (loop.getKind()) {
      case FOR_LOOP -> ((ForLoopTree) loop).getCondition();
      case WHILE_LOOP -> ((WhileLoopTree) loop).getCondition();
      case DO_WHILE_LOOP -> ((DoWhileLoopTree) loop).getCondition();
      default -> null;
    };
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

  // Text

  public int start() {
    return unit.start(tree());
  }

  public int end() {
    return unit.end(tree());
  }

  public int line() {
    return unit.line(tree());
  }

  /** Whether this ends before the other starts, in the text of the file. */
  public boolean precedes(Place other) {
    return end() <= other.start();
  }

  public String source() {
    return unit.source(tree());
  }

  /** The code for a message: in single quotes, on one line, and cut short if it is long. */
  public String quote() {
    String code = source().replaceAll("\\s*\\R\\s*\\.", ".").replaceAll("\\s+", " ");
    return "'" + Ascii.truncate(code, LONGEST_QUOTE, "...") + "'";
  }
}
