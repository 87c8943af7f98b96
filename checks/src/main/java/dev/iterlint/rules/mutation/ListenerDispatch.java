package dev.iterlint.rules.mutation;

import static com.google.errorprone.util.ASTHelpers.methodCanBeOverridden;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.CallSites;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Binding;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.program.Callees;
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

/**
 * The changes made by code of this file that a traversal calls through an interface: a listener
 * that is in the traversed collection and unregisters itself, or a function passed to the looping
 * method.
 */
final class ListenerDispatch {

  private final Iteration iteration;
  private final SourceUnit unit;
  private final List<Effect<Change>> changes = new ArrayList<>();

  private ListenerDispatch(Iteration iteration) {
    this.iteration = iteration;
    this.unit = SourceUnit.of(iteration.source());
  }

  static List<Effect<Change>> changes(Iteration iteration) {
    Traversal traversal = iteration.traversal();
    if (traversal == null || iteration.traversed().lastVariable() == null) {
      return List.of();
    }
    ListenerDispatch dispatch = new ListenerDispatch(iteration);
    for (TreePath site : CallSites.runBy(traversal.body())) {
      Call call = Call.at(site);
      AccessPath receiver =
          call != null && mayRunCodeOfThisFile(call) ? Identity.receiver(call) : null;
      if (call == null || receiver == null) {
        continue;
      }
      if (iteration.isElement(receiver)
          || iteration.isValue(receiver)
          || Access.NEXT.matches(Call.at(call.receiver()))) {
        dispatch.addImplementationsOf(call, receiver);
      } else if (call.isAbstract()) {
        dispatch.addFunctionsPassedAs(receiver, call);
      }
    }
    return dispatch.changes;
  }

  private static boolean mayRunCodeOfThisFile(Call call) {
    return methodCanBeOverridden(call.method())
        && (!Callees.overrides(call).isEmpty()
            || (call.isAbstract()
                && call.unit().types().isFunctionalInterface(call.method().owner.type)));
  }

  private void addImplementationsOf(Call call, AccessPath listener) {

    for (Body body : Callees.overrides(call)) {
      CalleeRun run =
          new CalleeRun(
              body.path(),
              new Binding(body, listener, Identity.arguments(call), call.tree()),
              call.arguments(),
              false);
      for (TreePath creation : unit.index().ofKind(Tree.Kind.NEW_CLASS)) {
        Call constructor = Call.at(creation);
        if (constructor != null
            && constructor.method().owner.equals(TreePaths.enclosingClass(body.path()))) {
          addIfRegistered(creation, call, run);
        }
      }
    }
    if (call.isAbstract()) {
      for (TreePath function :
          unit.index().ofKind(Tree.Kind.LAMBDA_EXPRESSION, Tree.Kind.MEMBER_REFERENCE)) {
        if (typeOf(function).tsym.isSubClass(call.method().owner, unit.types())) {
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
        AccessPath traversed =
            Identity.binding(caller, looping).toCaller(iteration.traversed().backing());
        for (Effect<Change> change :
            ChangeAnalysis.through(call.path(), invoking(Variables.definition(argument), call))) {
          if (change.collection().equals(traversed)) {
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
    for (AccessPath registry : made.isEmpty() ? List.<AccessPath>of() : registriesOf(creation)) {
      for (Effect<Change> change : made) {
        if (change.collection().equals(registry) || StructuralChange.concerns(change, iteration)) {
          changes.add(change);
        }
      }
    }
  }

  /** The traversed field, as the code that puts the new object into it sees that field. */
  private Set<AccessPath> registriesOf(TreePath creation) {
    VarSymbol variable = Variables.holderOf(creation);
    Set<AccessPath> registries = new LinkedHashSet<>();
    for (TreePath mention :
        variable == null ? List.of(creation) : unit.variables().uses(variable)) {
      Call registration = Call.taking(mention);
      for (Effect<Change> stored :
          registration == null
              ? List.<Effect<Change>>of()
              : ChangeAnalysis.at(registration.path())) {
        if (stored.kind().adds()
            && stored.operands().contains(Identity.of(mention))
            && Objects.equals(
                stored.target().lastVariable(), iteration.traversed().lastVariable())) {
          registries.add(stored.collection());
        }
      }
    }
    return registries;
  }
}
