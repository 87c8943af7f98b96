package dev.iterlint.rules.mutation;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.getType;

import com.google.common.collect.Lists;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.CallSites;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Binding;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.CalleeRun;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The changes made by code of this file that a traversal calls through an interface: a listener
 * that is in the traversed collection and unregisters itself, or a function passed to the looping
 * method.
 */
final class ListenerDispatch {
  private final SourceUnit unit;
  private final AccessPath registry;
  private final StructuralChange disturbance;
  private final List<Effect<Change>> changes = new ArrayList<>();

  private ListenerDispatch(Traversal traversal, TreePath source, AccessPath registry) {
    this.unit = SourceUnit.of(source);
    this.registry = registry;
    this.disturbance = new StructuralChange(source, traversal);
  }

  static List<Effect<Change>> changes(Traversal traversal) {
    return changes(traversal, traversal.source());
  }

  static List<Effect<Change>> changes(Traversal traversal, TreePath source) {
    AccessPath traversed = Identity.iterated(source);
    if (fieldOf(traversed) == null) {
      return List.of();
    }
    ListenerDispatch listeners = new ListenerDispatch(traversal, source, traversed.backing());
    CurrentElement visit = new CurrentElement(traversal, traversed);
    for (TreePath site : CallSites.runBy(traversal.body())) {
      Call call = Call.at(site);
      AccessPath receiver =
          call != null && mayRunCodeOfThisFile(call.method(), SourceUnit.of(source))
              ? Identity.receiver(call)
              : null;
      if (call != null
          && receiver != null
          && (visit.isElement(receiver) || visit.isValue(receiver) || isNext(call.receiver()))) {
        listeners.addImplementationsOf(call, receiver);
      } else if (call != null
          && receiver != null
          && call.method().getModifiers().contains(Modifier.ABSTRACT)) {
        listeners.addFunctionsPassedAs(receiver, call);
      }
    }
    return listeners.changes;
  }

  private static boolean mayRunCodeOfThisFile(MethodSymbol called, SourceUnit unit) {
    if (!ASTHelpers.methodCanBeOverridden(called)) {
      return false;
    }
    int ownDeclaration = unit.index().declaration(called) == null ? 0 : 1;
    return unit.index().methodsNamed(called.name).size() > ownDeclaration
        || (called.getModifiers().contains(Modifier.ABSTRACT)
            && unit.types().isFunctionalInterface(called.owner.type));
  }

  private static boolean isNext(@Nullable TreePath receiver) {
    return Access.NEXT.describes(Call.at(receiver));
  }

  /** The last variable on a route. */
  private static @Nullable VarSymbol fieldOf(AccessPath collection) {
    for (AccessPath.Link link : Lists.reverse(collection.links())) {
      if (link.name() instanceof VarSymbol variable) {
        return variable;
      }
    }
    return null;
  }

  private void addImplementationsOf(Call call, AccessPath listener) {
    MethodSymbol called = call.method();
    for (TreePath path : unit.index().methodsNamed(called.name)) {
      MethodSymbol method = getSymbol((MethodTree) path.getLeaf());
      Body body = unit.index().body(method);
      if (body != null
          && !method.equals(called)
          && method.overrides(
              called, (TypeSymbol) method.owner, unit.types(), /* checkResult= */ false)) {
        CalleeRun run =
            new CalleeRun(
                path,
                new Binding(body, listener, Identity.arguments(call), call.tree()),
                call.arguments(),
                false);
        for (TreePath creation : unit.index().ofKind(Tree.Kind.NEW_CLASS)) {
          Call constructor = Call.at(creation);
          if (constructor != null && constructor.method().owner.equals(method.owner)) {
            addIfRegistered(creation, call, run);
          }
        }
      }
    }
    if (called.getModifiers().contains(Modifier.ABSTRACT)) {
      for (TreePath function :
          unit.index().ofKind(Tree.Kind.LAMBDA_EXPRESSION, Tree.Kind.MEMBER_REFERENCE)) {
        Type type = getType(function.getLeaf());
        if (type != null && type.tsym.isSubClass(called.owner, unit.types())) {
          addIfRegistered(function, call, invoking(function, call));
        }
      }
    }
  }

  private void addFunctionsPassedAs(AccessPath parameter, Call call) {
    Body looping = Body.around(call.path());
    MethodSymbol method = looping.method();
    int position =
        parameter.links().size() == 1 ? looping.parameters().indexOf(parameter.variable()) : -1;
    for (Call caller :
        method == null || position < 0 ? List.<Call>of() : unit.index().callsOf(method)) {
      TreePath argument = caller.argument(position);
      if (argument != null && CalleeRun.isFunction(argument)) {
        AccessPath traversed = Identity.binding(caller, looping).toCaller(registry);
        for (Effect<Change> change :
            ChangeAnalysis.through(call.path(), invoking(Variables.definition(argument), call))) {
          if (change.target().backing().equals(traversed)) {
            changes.add(change);
          }
        }
      }
    }
  }

  private CalleeRun invoking(TreePath function, Call call) {
    Binding binding =
        function.getLeaf() instanceof LambdaExpressionTree
            ? new Binding(new Body(function), null, Identity.arguments(call), call.tree())
            : null;
    return new CalleeRun(function, binding, call.arguments(), false);
  }

  private void addIfRegistered(TreePath creation, Call call, CalleeRun run) {
    List<Effect<Change>> made = ChangeAnalysis.through(call.path(), run);
    for (AccessPath home : made.isEmpty() ? List.<AccessPath>of() : homesOf(creation)) {
      for (Effect<Change> change : made) {
        if (change.target().backing().equals(home) || disturbance.concerns(change)) {
          changes.add(change);
        }
      }
    }
  }

  /**
   * The routes, at the place where the object is made, to the traversed field that it is put in.
   */
  private Set<AccessPath> homesOf(TreePath creation) {
    VarSymbol variable = Variables.writtenBy(TreePaths.parent(creation).getLeaf());
    Set<AccessPath> homes = new LinkedHashSet<>();
    for (TreePath mention :
        variable == null ? List.of(creation) : unit.variables().uses(variable)) {
      Call registration = Call.taking(mention);
      for (Effect<Change> stored :
          registration == null
              ? List.<Effect<Change>>of()
              : ChangeAnalysis.at(registration.path())) {
        if (stored.kind().adds()
            && stored.operands().contains(Identity.of(mention))
            && Objects.equals(fieldOf(stored.target()), fieldOf(registry))) {
          homes.add(stored.target().backing());
        }
      }
    }
    return homes;
  }
}
