package dev.iterlint.identity;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;
import static com.google.errorprone.util.ASTHelpers.isSubtype;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/**
 * Where the collection behind an expression may come from, as far as the file shows: through
 * variables, constructor and method arguments, its own factories, and views.
 */
public final class Origins {
  private static final int MOST_PLACES = 2_000;

  private final SourceUnit unit;
  private final Set<Object> seen = new HashSet<>();
  private final Deque<TreePath> pending = new ArrayDeque<>();
  private final List<TreePath> sources = new ArrayList<>();
  private final Set<Trait> possibleTraits = EnumSet.noneOf(Trait.class);
  private boolean open;

  private Origins(TreePath expression) {
    this.unit = SourceUnit.of(expression);
    pending.add(expression);
    while (!pending.isEmpty() && seen.size() < MOST_PLACES) {
      follow(pending.pop());
    }
    open |= !pending.isEmpty();
  }

  public static Origins of(TreePath expression) {
    return new Origins(expression);
  }

  /** The expressions at which the trail ends: constructor calls, factories, and unseen code. */
  public List<TreePath> sources() {
    return sources;
  }

  /** Whether code outside the file can supply the value as well. */
  public boolean isOpen() {
    return open;
  }

  /** Whether any type or source on the trail shows one of the traits. */
  public boolean mayBe(Trait... traits) {
    return !Collections.disjoint(possibleTraits, Arrays.asList(traits));
  }

  /** Whether the file shows at least one source, and all that it shows have the trait. */
  public boolean allSeenAre(Trait trait) {
    return !sources.isEmpty()
        && sources.stream().allMatch(source -> traitsOf(source).contains(trait));
  }

  private void follow(TreePath expression) {
    possibleTraits.addAll(traitsOf(expression));
    TreePath path = TreePaths.bare(expression);
    Tree tree = path.getLeaf();
    if (!seen.add(tree) || tree.getKind() == Tree.Kind.NULL_LITERAL) {
      return;
    }
    possibleTraits.addAll(traitsOf(path));
    VarSymbol variable = Variables.named(tree);
    Call call = tree instanceof MethodInvocationTree ? Call.at(path) : null;
    if (variable != null) {
      followVariable(variable, path);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      pending.addAll(
          TreePaths.children(
              path, List.of(choice.getTrueExpression(), choice.getFalseExpression())));
    } else if (tree instanceof AssignmentTree assignment) {
      pending.add(new TreePath(path, assignment.getExpression()));
    } else if (call != null) {
      followCall(call);
    } else if (tree instanceof ArrayAccessTree || tree instanceof SwitchExpressionTree) {
      takenFromContainer(path);
    } else {
      sources.add(path);
    }
  }

  private void followCall(Call call) {
    Body callee = unit.index().body(call.method());
    VarSymbol component = Identity.recordComponent(call.method());
    TreePath viewed = View.of(call) == null ? null : View.operand(call);
    if (callee != null) {
      open |= ASTHelpers.methodCanBeOverridden(call.method());
      pending.addAll(callee.results());
    } else if (component != null) {
      followVariable(component, call.path());
    } else if (viewed != null) {
      pending.add(viewed);
    } else if (call.method().getReturnType().hasTag(TypeTag.TYPEVAR) || isCustomMultimap(call)) {
      takenFromContainer(call.path());
    } else {
      sources.add(call.path());
    }
  }

  private static boolean isCustomMultimap(Call call) {
    return call.method().isStatic()
        && call.name().startsWith("new")
        && call.method().owner.name.contentEquals("Multimaps");
  }

  private void followVariable(VarSymbol variable, TreePath use) {
    if (!seen.add(variable)) {
      return;
    }
    TreePath declaration = unit.index().declaration(variable);
    if (declaration == null) {
      open = true;
      sources.add(use);
      return;
    }
    open |=
        Variables.isField(variable)
            && !variable.isPrivate()
            && !variable.getModifiers().contains(Modifier.FINAL);
    for (TreePath write :
        Iterables.concat(List.of(declaration), unit.variables().writes(variable))) {
      TreePath value = Variables.valueOf(write);
      if (value != null) {
        pending.add(value);
      }
    }
    Tree scope = declaration.getParentPath().getLeaf();
    if (scope instanceof MethodTree method) {
      followArguments(getSymbol(method), method.getParameters().indexOf(declaration.getLeaf()));
    } else if (variable.owner.getKind() == ElementKind.RECORD && !variable.isStatic()) {
      ClassSymbol record = (ClassSymbol) variable.owner;
      int position =
          Iterables.indexOf(
              record.getRecordComponents(), component -> component.name.equals(variable.name));
      for (MethodSymbol constructor : ASTHelpers.getConstructors(record)) {
        followArguments(constructor, position);
      }
    } else if (scope instanceof LambdaExpressionTree
        || scope instanceof EnhancedForLoopTree
        || scope instanceof BindingPatternTree) {
      takenFromContainer(use);
    }
  }

  private void followArguments(MethodSymbol method, int position) {
    open |= !method.isPrivate();
    for (Call call : unit.index().callsOf(method)) {
      TreePath argument = call.argument(position);
      if (argument == null) {
        takenFromContainer(call.path());
      } else {
        pending.add(argument);
      }
    }
  }

  /** What containers hold is not tracked: any fitting object that the file hands on may be it. */
  private void takenFromContainer(TreePath value) {
    open = true;
    sources.add(value);
    Type type = getType(value.getLeaf());
    boolean anyType =
        type == null
            || value.getLeaf() instanceof MemberReferenceTree
            || Supertypes.of(unit).is(type, Classes.MULTIMAP);
    for (TreePath made :
        Iterables.concat(
            unit.index().ofKind(Tree.Kind.NEW_CLASS, Tree.Kind.MEMBER_REFERENCE),
            unit.index().callsNamed(Sets.union(Trait.factoryNames(), Set.of("newSetFromMap"))))) {
      Call call = Call.at(made);
      boolean staysInField =
          made.getParentPath().getLeaf() instanceof VariableTree holder
              && Variables.isField(getSymbol(holder));
      if (call != null && !staysInField) {
        Type madeType =
            call.method().isConstructor()
                ? call.method().owner.type
                : call.method().getReturnType();
        if (anyType || isSubtype(madeType, type, unit.state())) {
          possibleTraits.addAll(traitsOf(made));
          if (View.of(call) != null) {
            possibleTraits.addAll(traitsOf(requireNonNull(View.operand(call))));
          }
        }
      }
    }
  }

  /** Adds the access order that a class of the file asks its superclass for. */
  private Set<Trait> traitsOf(TreePath expression) {
    Set<Trait> traits = Trait.shownBy(expression);
    Type type = getType(expression.getLeaf());
    if (type != null
        && Supertypes.of(unit).is(type, Classes.LINKED_HASH_MAP)
        && unit.index().declaration(type.tsym) != null) {
      for (TreePath path : unit.index().callsNamed("super")) {
        if (type.tsym.equals(TreePaths.enclosingClass(path))) {
          traits.addAll(Trait.shownBy(path));
        }
      }
    }
    return traits;
  }
}
