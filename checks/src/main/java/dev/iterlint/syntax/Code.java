package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a tree says by itself: its kind, its type, the variable that it names, and its text. */
public abstract class Code extends TreePath {

  private static final int LONGEST_QUOTE = 60;

  final SourceUnit unit;

  Code(SourceUnit unit) {
    super(unit.tree());
    this.unit = unit;
  }

  Code(Code parent, Tree tree) {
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

  public boolean is(Tree.Kind kind, Tree.Kind... others) {
    return kind() == kind || Arrays.asList(others).contains(kind());
  }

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

  public VarSymbol loopVariable() {
    return getSymbol(((EnhancedForLoopTree) tree()).getVariable());
  }

  /** The variable that this declaration, assignment, increment or decrement gives a value. */
  public @Nullable VarSymbol written() {
    return Variables.writtenBy(tree());
  }

  /** Whether this write adds the constant to its variable, as {@code i++} adds 1. */
  public boolean stepsBy(long amount) {
    return Long.valueOf(amount).equals(Variables.stepOf(tree()));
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

  public static @Nullable Tree conditionOf(Tree loop) {
    return switch (loop.getKind()) {
      case FOR_LOOP -> ((ForLoopTree) loop).getCondition();
      case WHILE_LOOP -> ((WhileLoopTree) loop).getCondition();
      case DO_WHILE_LOOP -> ((DoWhileLoopTree) loop).getCondition();
      default -> null;
    };
  }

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
  public boolean precedes(Code other) {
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
