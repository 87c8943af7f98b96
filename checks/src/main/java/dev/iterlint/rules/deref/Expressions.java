package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.google.common.base.Ascii;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Lookup;
import dev.iterlint.proof.SideEffects;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Small questions about expressions that several of these checks ask. */
public final class Expressions {
  private static final Pattern WORD_BREAK = Pattern.compile("_|(?<=[a-z])(?=[A-Z])");

  private Expressions() {}

  /** Whether two expressions denote the same value, or are at least written alike. */
  public static boolean same(TreePath one, @Nullable TreePath other) {
    if (other == null) {
      return false;
    }
    Tree first = TreePaths.bare(one).getLeaf();
    Tree second = TreePaths.bare(other).getLeaf();
    // Printing trees is slow, and those that end in different names cannot be written alike.
    return (first.getKind() == second.getKind()
            && nameOf(one).equals(nameOf(other))
            && first.toString().equals(second.toString()))
        || Identity.of(one).equals(Identity.of(other));
  }

  /** Whether an expression, or any part of it, is the given one. */
  public static boolean mentions(TreePath whole, TreePath part) {
    return TreePaths.contains(whole, each -> isValue(each.getLeaf()) && same(part, each));
  }

  private static boolean isValue(Tree tree) {
    return tree instanceof MethodInvocationTree
        || tree instanceof ArrayAccessTree
        || Variables.named(tree) != null;
  }

  /** The invocations and method references in some code. */
  public static List<Call> callsIn(TreePath code) {
    List<Call> calls = new ArrayList<>();
    TreePaths.forEach(
        code,
        each -> {
          boolean isCall =
              each.getLeaf() instanceof MethodInvocationTree
                  || each.getLeaf() instanceof MemberReferenceTree;
          Call call = isCall ? Call.at(each) : null;
          if (call != null) {
            calls.add(call);
          }
        });
    return calls;
  }

  /** The name of the variable or method that gives an expression its value; empty if none does. */
  public static String nameOf(TreePath expression) {
    Symbol symbol = getSymbol(TreePaths.bare(expression).getLeaf());
    return symbol == null ? "" : symbol.name.toString();
  }

  /** Whether one of the words of a name, in camel or constant case, is among these. */
  public static boolean hasWord(String name, Set<String> words) {
    return !Collections.disjoint(words(name), words);
  }

  public static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    for (String word : WORD_BREAK.split(name, -1)) {
      words.add(Ascii.toLowerCase(word));
    }
    return words;
  }

  /** Like {@link Variables#definition}, but sees through final fields too. */
  public static TreePath definition(TreePath expression) {
    TreePath value = Variables.definition(expression);
    VarSymbol field = Variables.named(value);
    TreePath initial =
        field != null && field.getModifiers().contains(Modifier.FINAL)
            ? SourceUnit.of(expression).variables().initializer(field)
            : null;
    return initial == null ? value : TreePaths.bare(initial);
  }

  /** The elements that an array initializer or a factory such as {@code List.of} lists. */
  public static List<TreePath> listedElements(TreePath container) {
    TreePath value = definition(container);
    if (value.getLeaf() instanceof NewArrayTree array && array.getInitializers() != null) {
      return TreePaths.children(value, array.getInitializers());
    }
    Call call = Call.at(value);
    return call != null
            && Classes.isLibrary(call.method())
            && (call.isNamed("of") || call.isNamed("asList"))
        ? call.arguments()
        : List.of();
  }

  /** Whether nothing takes the value of an expression. */
  public static boolean isDiscarded(TreePath expression) {
    Tree user = TreePaths.parent(expression).getLeaf();
    return user instanceof ExpressionStatementTree
        || (user instanceof LambdaExpressionTree
            && returnsNothing(user, SourceUnit.of(expression)));
  }

  /** Whether a lambda or method reference stands for a void method. */
  public static boolean returnsNothing(Tree function, SourceUnit unit) {
    Type type = getType(function);
    return type != null
        && unit.types().isFunctionalInterface(type)
        && unit.types().findDescriptorType(type).getReturnType().hasTag(TypeTag.VOID);
  }

  /** Whether evaluating the expression again, or not at all, makes no difference. */
  public static boolean isRepeatable(TreePath expression) {
    return SideEffects.absent(expression);
  }

  public static boolean canMoveIntoLambda(TreePath expression) {
    return isRepeatable(expression) && Lambdas.canHold(expression);
  }

  /** Whether the code shows that a value can be null here, so that no fix may dereference it. */
  public static boolean mayBeNull(@Nullable TreePath value, SourceUnit unit) {
    if (value == null || typeOf(value).isPrimitive() || Call.on(value) != null) {
      return false;
    }
    for (Guard guard : Guard.at(value)) {
      if (same(value, guard.nonNullOperand())) {
        return false;
      }
    }
    Call call = Call.at(Variables.definition(value));
    if (call != null && call.isNamed("get") && Lookup.of(call) == Lookup.KEY) {
      return !isKnownKey(call);
    }
    VarSymbol variable = Variables.named(value);
    return variable != null
        && unit.variables().uses(variable).stream().anyMatch(Expressions::isTestedForNull);
  }

  private static boolean isKnownKey(Call get) {
    TreePath map = get.receiver();
    TreePath key = get.argument(0);
    if (map == null || key == null) {
      return false;
    }
    Traversal traversal = IterationCode.traversalThatBinds(key);
    return (traversal != null && mentions(traversal.source(), map))
        || Guard.at(get.path()).stream()
            .anyMatch(guard -> guard.answer() && asksFor(Call.at(guard.test()), map, key));
  }

  /** Whether a call is {@code container.contains(value)} or its like for maps. */
  private static boolean asksFor(@Nullable Call call, TreePath container, TreePath value) {
    return call != null
        && Access.HAS_KEY.describes(call)
        && same(container, call.receiver())
        && same(value, call.argument(0));
  }

  private static boolean isTestedForNull(TreePath use) {
    return TreePaths.parent(use).getLeaf() instanceof BinaryTree test
        && (test.getLeftOperand().getKind() == Tree.Kind.NULL_LITERAL
            || test.getRightOperand().getKind() == Tree.Kind.NULL_LITERAL);
  }
}
