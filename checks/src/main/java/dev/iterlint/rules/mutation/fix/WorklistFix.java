package dev.iterlint.rules.mutation.fix;

import static com.google.errorprone.util.ASTHelpers.getType;
import static com.google.errorprone.util.ASTHelpers.isSameType;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.ForEachLoops;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.rules.mutation.quiet.TolerantCollection;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;

/** Loops that add to their own collection and may mean to visit what they add. */
public final class WorklistFix {
  private WorklistFix() {}

  /** Whether a snapshot could change the meaning, by leaving the added elements unvisited. */
  public static boolean isPossible(Conflict conflict, SourceUnit unit) {
    Traversal traversal = conflict.traversal();
    if (traversal == null) {
      return false;
    }
    Type declared = getType(TolerantCollection.viewed(conflict.source(), unit).getLeaf());
    boolean isQueue =
        Supertypes.of(unit).is(declared, Classes.QUEUE)
            && !Supertypes.of(unit).is(declared, Classes.LIST);
    return conflict.changes().stream()
        .anyMatch(
            change ->
                change.kind().adds()
                    && (isQueue
                        || startsWithOneElement(conflict, unit)
                        || addsNeighbours(change, traversal, unit)
                        || (!change.kind().isKeyed() && isOnlyIfNew(change, traversal, unit))));
  }

  /**
   * A search that appends unseen neighbours, or starts from one root, means to visit what it adds.
   */
  static Optional<Fix> indexLoop(Conflict conflict, SourceUnit unit) {
    Traversal traversal = requireNonNull(conflict.traversal());
    TreePath list = conflict.source();
    AccessPath ref = Identity.of(unit).ref(list);
    if (!(traversal.path().getLeaf() instanceof EnhancedForLoopTree loop)
        || Variables.named(list.getLeaf()) == null
        || !ref.views().isEmpty()
        || !Rebinding.of(unit).isPermanent(ref)
        || !Supertypes.of(unit).is(list, Classes.LIST)
        || !conflict.changes().stream()
            .allMatch(
                change ->
                    appends(change)
                        && addsNeighbours(change, traversal, unit)
                        && (isOnlyIfNew(change, traversal, unit)
                            || startsWithOneElement(conflict, unit)))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(unit, traversal.path());
    String index = fix.freshName("i");
    String name = fix.operand(list.getLeaf());
    ForEachLoops.rewrite(
        traversal.path(),
        "int " + index + " = 0; " + index + " < " + name + ".size(); " + index + "++",
        ForEachLoops.declaration(loop, unit) + " = " + name + ".get(" + index + ");",
        fix,
        unit);
    return fix.build("Loop by index, visiting the added elements too");
  }

  private static boolean appends(Effect<Change> change) {
    Call call = requireNonNull(Call.at(change.origin().site()));
    return (call.isNamed("add") || call.isNamed("addAll")) && change.operands().size() == 1;
  }

  /** A local list that gets one element ahead of the loop, which a copy would make pointless. */
  private static boolean startsWithOneElement(Conflict conflict, SourceUnit unit) {
    AccessPath list = Identity.of(unit).ref(conflict.source());
    TreePath value = unit.variables().onlyValue(list.variable());
    Call creation = Call.at(value);
    if (creation == null || !creation.method().isConstructor()) {
      return false;
    }
    Call seeds = Call.at(creation.argument(0));
    int start = unit.start(conflict.opening().getLeaf());
    List<Effect<Change>> earlier =
        ChangeAnalysis.in(Body.around(conflict.opening()), list, unit).stream()
            .filter(change -> unit.start(change.site().getLeaf()) < start)
            .toList();
    if (seeds != null) {
      return earlier.isEmpty()
          && seeds.arguments().size() == 1
          && seeds.method().isStatic()
          && isSameType(
              getType(seeds.arguments().get(0).getLeaf()),
              Supertypes.of(unit).argument(getType(seeds.tree()), Classes.ITERABLE, 0),
              unit.state());
    }
    return creation.arguments().isEmpty()
        && earlier.size() == 1
        && earlier.get(0).kind() == Change.ADDS
        && earlier.get(0).isDirect()
        && TreePaths.enclosingLoopOrLambda(earlier.get(0).site()) == null;
  }

  /** Whether what is added was looked up from the visited element, as children or links are. */
  private static boolean addsNeighbours(
      Effect<Change> change, Traversal traversal, SourceUnit unit) {
    for (Effect<Change> step : change.chain()) {
      for (Traversal inner : Traversal.around(step.site(), unit)) {
        if (inner.path().getLeaf() == traversal.path().getLeaf()) {
          break;
        }
        if (step.operands().stream().anyMatch(inner.elements(unit)::contains)
            && (step != change || mentionsElement(inner.source(), traversal, unit))) {
          return true;
        }
      }
    }
    Call call = requireNonNull(Call.at(change.site()));
    TreePath added = Iterables.getLast(call.arguments(), null);
    if (added == null || !mentionsElement(added, traversal, unit)) {
      return false;
    }
    AccessPath ref = Identity.of(unit).ref(added);
    Call maker = Call.at(unit.variables().definition(added));
    boolean isLookedUp = ref.links().size() > 1 && !ref.hasView(View.OF_ARRAY);
    boolean isFetchedGroup =
        change.kind() == Change.ADDS_ALL && maker != null && !Classes.isLibrary(maker.method());
    return !change.kind().isKeyed() && (isLookedUp || isFetchedGroup);
  }

  private static boolean mentionsElement(
      TreePath expression, Traversal traversal, SourceUnit unit) {
    return !TreePaths.find(
            unit.variables().definition(expression),
            path -> {
              VarSymbol variable = Variables.named(path.getLeaf());
              return variable != null && traversal.variables().contains(variable);
            })
        .isEmpty();
  }

  /** {@code if (seen.add(x))} or {@code if (!seen.contains(x))} */
  private static boolean isOnlyIfNew(Effect<Change> change, Traversal traversal, SourceUnit unit) {
    for (Effect<Change> step : change.chain()) {
      for (Guard guard : Guard.between(step.site(), traversal.body().getLeaf())) {
        Call test = Call.at(guard.test());
        boolean marks = guard.answer() && Change.TABLE.lookup(test, unit) == Change.ADDS;
        boolean unseen =
            !guard.answer()
                && Access.HAS_KEY.describes(test, unit)
                && step.target().equals(Identity.of(unit).receiver(requireNonNull(test)));
        if ((marks || unseen)
            && Identity.of(unit).arguments(requireNonNull(test)).equals(step.operands())) {
          return true;
        }
      }
    }
    return false;
  }
}
