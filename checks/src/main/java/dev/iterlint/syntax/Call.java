package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A method invocation, a {@code new} expression or a method reference, seen alike. */
public record Call(Place path, MethodSymbol method) {
  /** The call inside any parentheses and casts at {@code path}, if there is one. */
  public static @Nullable Call at(@Nullable Place path) {
    if (path == null) {
      return null;
    }
    Place bare = path.bare();
    Tree tree = bare.tree();
    Symbol symbol;
    if (tree instanceof MethodInvocationTree invocation) {
      symbol = getSymbol(invocation.getMethodSelect());
    } else if (tree instanceof NewClassTree || tree instanceof MemberReferenceTree) {
      symbol = getSymbol(tree);
    } else {
      return null;
    }
    return symbol instanceof MethodSymbol method
        ? new Call(bare, (MethodSymbol) method.baseSymbol())
        : null;
  }

  /** The call at {@code path} if that very tree is a method invocation. */
  public static @Nullable Call invocationAt(Place path) {
    return path.tree() instanceof MethodInvocationTree ? at(path) : null;
  }

  /** The call that has the expression as its receiver: {@code a.b()} for {@code a}. */
  public static @Nullable Call on(Place receiver) {
    Place parent = receiver.user();
    if (parent.tree() instanceof MemberReferenceTree) {
      return at(parent);
    }
    return parent.tree() instanceof MemberSelectTree
            && parent.up().tree() instanceof MethodInvocationTree invocation
            && invocation.getMethodSelect() == parent.tree()
        ? at(parent.up())
        : null;
  }

  /** The call that has the expression as one of its arguments. */
  public static @Nullable Call taking(Place argument) {
    Tree parent = argument.user().tree();
    Call call =
        parent instanceof MethodInvocationTree || parent instanceof NewClassTree
            ? at(argument.user())
            : null;
    return call != null && call.indexOf(argument) >= 0 ? call : null;
  }

  /** The call that has the expression as its receiver or as an argument. */
  public static @Nullable Call using(Place operand) {
    Call on = on(operand);
    return on != null ? on : taking(operand);
  }

  /** The written receiver of the call at a place, if there is one. */
  public static @Nullable Place receiverAt(@Nullable Place place) {
    Call call = at(place);
    return call == null ? null : call.receiver();
  }

  /** Whether this is a reference such as {@code String[]::new}. */
  public static boolean makesArray(Place function) {
    return function.isMethodReference() && function.qualifier().is(Tree.Kind.ARRAY_TYPE);
  }

  /** The invocations and method references in some code, nested lambdas and classes included. */
  public static List<Call> allIn(Place code) {
    return code.find(each -> each.isInvocation() || each.isMethodReference()).stream()
        .map(Call::at)
        .filter(Objects::nonNull)
        .toList();
  }

  public Tree tree() {
    return path.tree();
  }

  /** An invocation up to its opening parenthesis; the whole of any other call. */
  public Tree select() {
    return tree() instanceof MethodInvocationTree invocation
        ? invocation.getMethodSelect()
        : tree();
  }

  public SourceUnit unit() {
    return path.unit();
  }

  public String name() {
    return method.name.toString();
  }

  public boolean isNamed(String name) {
    return method.name.contentEquals(name);
  }

  /** Whether this is a method reference, which calls nothing where it stands. */
  public boolean isReference() {
    return tree() instanceof MemberReferenceTree;
  }

  /** Whether this is a method reference that is handed its receiver, like {@code String::trim}. */
  public boolean isUnbound() {
    return isReference() && !isStatic() && receiver() == null;
  }

  public boolean isStatic() {
    return method.isStatic();
  }

  public boolean isAbstract() {
    return method.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Whether the method is declared in one of the named classes, or in a subtype. */
  public boolean isDeclaredIn(String... classNames) {
    return unit().isA(method.owner.type, classNames);
  }

  public boolean isConstructor() {
    return method.isConstructor();
  }

  /** Whether the method is declared to return this kind of type. */
  public boolean returns(TypeTag kind) {
    return method.getReturnType().hasTag(kind);
  }

  /** How a message names the call: {@code add()} or {@code new ArrayList()}. */
  public String describe() {
    return (isConstructor() ? "new " + method.owner.name : method.name) + "()";
  }

  /** The written receiver: none for a static method, a constructor, or {@code Type::method}. */
  public @Nullable Place receiver() {
    if (method.isStatic() || method.isConstructor()) {
      return null;
    }
    if (tree() instanceof MemberReferenceTree reference) {
      Tree qualifier = reference.getQualifierExpression();
      boolean isType =
          getSymbol(qualifier) instanceof TypeSymbol || qualifier instanceof ArrayTypeTree;
      return isType ? null : path.child(qualifier);
    }
    return tree() instanceof MethodInvocationTree invocation
            && invocation.getMethodSelect() instanceof MemberSelectTree select
        ? path.child(select).child(select.getExpression())
        : null;
  }

  /** Whether the receiver is this variable. */
  public boolean isOn(@Nullable VarSymbol variable) {
    return variable != null && variable.equals(Variables.named(receiver()));
  }

  /** The receiver or, for a static method or constructor, the first argument. */
  public @Nullable Place subject() {
    return isStatic() || isConstructor() ? argument(0) : receiver();
  }

  /** The written receiver, and then the arguments. */
  public List<Place> operands() {
    List<Place> operands = arguments();
    Place receiver = receiver();
    if (receiver != null) {
      operands.add(0, receiver);
    }
    return operands;
  }

  public @Nullable Place lastArgument() {
    return argument(argumentTrees().size() - 1);
  }

  public List<Place> arguments() {
    return path.children(argumentTrees());
  }

  public @Nullable Place argument(int index) {
    List<? extends Tree> arguments = argumentTrees();
    return index >= 0 && index < arguments.size() ? path.child(arguments.get(index)) : null;
  }

  /** The position of an expression among the arguments, or -1. */
  public int indexOf(Place argument) {
    return argumentTrees().indexOf(argument.withParentheses().tree());
  }

  /** The number of declared parameters, which a method reference has too. */
  public int arity() {
    return method.type.getParameterTypes().size();
  }

  /** The declared types of the parameters. */
  public List<Type> parameterTypes() {
    return method.type.getParameterTypes();
  }

  /** The declared type of what the call gives; for a constructor, its class. */
  public Type resultType() {
    return isConstructor() ? method.owner.type : method.getReturnType();
  }

  /** Whether javac gathers the last arguments into an array, rather than passing one on. */
  public boolean packsArguments() {
    List<? extends Tree> arguments = argumentTrees();
    if (!method.isVarArgs() || arguments.size() != arity()) {
      return method.isVarArgs();
    }
    Type declared = method.type.getParameterTypes().last();
    return !(getType(arguments.get(arity() - 1)) instanceof Type.ArrayType passed)
        || passed.elemtype.isPrimitive() != ((Type.ArrayType) declared).elemtype.isPrimitive();
  }

  /** Written out because linking a record's own equals costs a cold JVM 15 ms. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Call call && call.tree() == tree();
  }

  @Override
  public int hashCode() {
    return tree().hashCode();
  }

  private List<? extends Tree> argumentTrees() {
    if (tree() instanceof MethodInvocationTree invocation) {
      return invocation.getArguments();
    }
    return tree() instanceof NewClassTree creation ? creation.getArguments() : List.of();
  }
}
