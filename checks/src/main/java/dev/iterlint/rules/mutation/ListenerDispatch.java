package dev.iterlint.rules.mutation;

import static com.google.errorprone.util.ASTHelpers.methodCanBeOverridden;

import com.sun.source.tree.Tree;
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
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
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
    this.unit = iteration.source().unit();
  }

  static List<Effect<Change>> changes(Iteration iteration) {
    Traversal traversal = iteration.traversal();
    if (traversal == null || iteration.traversed().lastVariable() == null) {
      return List.of();
    }
    ListenerDispatch dispatch = new ListenerDispatch(iteration);
    for (Place site : CallSites.runBy(traversal.body())) {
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
      for (Place creation : unit.index().ofKind(Tree.Kind.NEW_CLASS)) {
        Call constructor = Call.at(creation);
        if (constructor != null
            && constructor.method().owner.equals(body.path().enclosingClass())) {
          addIfRegistered(creation, call, run);
        }
      }
    }
    if (call.isAbstract()) {
      for (Place function :
          unit.index().ofKind(Tree.Kind.LAMBDA_EXPRESSION, Tree.Kind.MEMBER_REFERENCE)) {
        if (function.type().tsym.isSubClass(call.method().owner, unit.types())) {
          addIfRegistered(function, call, invoking(function, call));
        }
      }
    }
  }

  private void addFunctionsPassedAs(AccessPath parameter, Call call) {
    Body looping = call.path().body();
    MethodSymbol method = looping.method();
    int position =
        parameter.links().size() == 1 ? looping.parameters().indexOf(parameter.variable()) : -1;
    for (Call caller :
        method == null || position < 0 ? List.<Call>of() : unit.index().callsOf(method)) {
      Place argument = caller.argument(position);
      if (argument != null && CalleeRun.isFunction(argument)) {
        AccessPath traversed =
            Identity.binding(caller, looping).toCaller(iteration.traversed().backing());
        for (Effect<Change> change :
            ChangeAnalysis.through(call.path(), invoking(argument.definition(), call))) {
          if (change.collection().equals(traversed)) {
            changes.add(change);
          }
        }
      }
    }
  }

  private CalleeRun invoking(Place function, Call call) {
    Binding binding =
        function.isLambda()
            ? new Binding(new Body(function), null, Identity.arguments(call), call.tree())
            : null;
    return new CalleeRun(function, binding, call.arguments(), false);
  }

  private void addIfRegistered(Place creation, Call call, CalleeRun run) {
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
  private Set<AccessPath> registriesOf(Place creation) {
    VarSymbol variable = creation.holder();
    Set<AccessPath> registries = new LinkedHashSet<>();
    for (Place use : variable == null ? List.of(creation) : unit.uses(variable)) {
      if (Call.taking(use) == null) {
        continue;
      }
      for (Effect<Change> stored : ChangeAnalysis.at(use.user())) {
        if (stored.kind().adds()
            && stored.operands().contains(Identity.of(use))
            && Objects.equals(
                stored.target().lastVariable(), iteration.traversed().lastVariable())) {
          registries.add(stored.collection());
        }
      }
    }
    return registries;
  }
}
