package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Loops that add to their own collection and may mean to visit what they add. */
final class WorklistFix {
  private WorklistFix() {}

  /** Whether a snapshot could change the meaning, by leaving the added elements unvisited. */
  static boolean isPossible(Conflict conflict) {
    Traversal traversal = conflict.traversal();
    if (traversal == null) {
      return false;
    }
    Place collection = View.underlying(conflict.source());
    boolean isQueue = collection.isA(Classes.QUEUE) && !collection.isA(Classes.LIST);
    return conflict.changes().stream()
        .anyMatch(
            change ->
                change.kind().adds()
                    && (isQueue
                        || startsWithOneElement(conflict)
                        || addsNeighbours(change, traversal)
                        || (!change.kind().isKeyed() && isOnlyIfNew(change, traversal))));
  }

  /** Nothing shows for sure whether the added elements are to be visited, so this only suggests. */
  static Optional<Fix> of(Conflict conflict) {
    Place loop = conflict.opening();
    Place source = conflict.source();
    AccessPath object = Identity.of(source);
    if (!loop.isForEach()
        || !isPossible(conflict)
        || source.variable() == null
        || !object.views().isEmpty()
        || !Rebinding.of(conflict.unit()).isPermanent(object)
        || ElementTypes.of(source).size() != 1
        || !conflict.changes().stream().allMatch(WorklistFix::appends)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(loop);
    String list = fix.operand(source);
    if (!source.isA(Classes.LIST)) {
      list = fix.freshName("pending");
      String type = fix.type(Classes.LIST) + "<" + fix.type(ElementTypes.of(source).get(0)) + ">";
      fix.insertBefore(
          loop,
          "%s %s = new %s<>(%s);"
              .formatted(type, list, fix.type(Classes.ARRAY_LIST), fix.source(source)));
      for (Effect<Change> change : conflict.changes()) {
        if (!alsoAppend(change, list, source, fix)) {
          return Optional.empty();
        }
      }
    }
    String index = fix.freshIndex();
    new LoopRewrite(loop, fix).toIndex(index, list + ".size()", list + ".get(" + index + ")");
    return fix.build("Loop by index, visiting the added elements too", Grade.SUGGESTED);
  }

  /** Puts what a change adds, if it is new, on a list of pending elements as well. */
  private static boolean alsoAppend(
      Effect<Change> change, String pending, Place source, FixBuilder fix) {
    Call call = change.call();
    Place added = call.argument(0);
    if (!change.isDirect()
        || added == null
        || call.isStatic()
        || !call.path().isStatement()
        || !call.path().up().up().isBlock()) {
      return false;
    }
    String step = Layout.of(call.unit()).indentStep(call.path());
    boolean isNamed = change.kind() == Change.ADDS && added.local() != null;
    String name = isNamed ? fix.source(added) : fix.freshName("next", "added");
    String declaration = isNamed ? "" : fix.type(ElementTypes.of(source).get(0)) + " " + name;
    String lines =
        "if (%s.add(%s)) {\n%s%s.add(%2$s);\n}".formatted(fix.operand(source), name, step, pending);
    if (change.kind() == Change.ADDS_ALL) {
      lines =
          "for (%s : %s) {\n%s%s\n}"
              .formatted(
                  declaration, fix.unindented(added), step, lines.replace("\n", "\n" + step));
    } else if (!isNamed) {
      lines = declaration + " = " + fix.unindented(added) + ";\n" + lines;
    }
    fix.replaceStatement(call.path().up(), lines);
    return true;
  }

  private static boolean appends(Effect<Change> change) {
    Call call = change.origin().call();
    return (Role.ADD.matches(call) || Role.ADD_ALL.matches(call) || Role.ENQUEUE.matches(call))
        && change.operands().size() == 1;
  }

  /** A local list that gets one element ahead of the loop, which a copy would make pointless. */
  private static boolean startsWithOneElement(Conflict conflict) {
    AccessPath list = Identity.of(conflict.source());
    Place value = conflict.unit().onlyValue(list.variable());
    Call creation = Call.at(value);
    if (creation == null || !creation.isConstructor()) {
      return false;
    }
    Call seeds = Call.at(creation.argument(0));
    int start = conflict.opening().start();
    List<Effect<Change>> earlier =
        ChangeAnalysis.in(conflict.opening().body(), list).stream()
            .filter(change -> change.site().start() < start)
            .toList();
    if (seeds != null) {
      return earlier.isEmpty()
          && seeds.arguments().size() == 1
          && seeds.isStatic()
          && conflict
              .unit()
              .haveSameErasure(
                  seeds.arguments().get(0).type(),
                  ElementTypes.iterated(seeds.path().type(), conflict.unit()));
    }
    return creation.arguments().isEmpty()
        && earlier.size() == 1
        && earlier.get(0).kind() == Change.ADDS
        && earlier.get(0).isDirect()
        && earlier.get(0).site().enclosingLoopOrLambda() == null;
  }

  /** Whether what is added was looked up from the visited element, as children or links are. */
  private static boolean addsNeighbours(Effect<Change> change, Traversal traversal) {
    for (Effect<Change> step : change.chain()) {
      for (Traversal inner : traversal.nestedAround(step.site())) {
        if (step.operands().stream().anyMatch(inner.elements()::contains)
            && (!step.equals(change) || mentionsElement(inner.source(), traversal))) {
          return true;
        }
      }
    }
    Call call = change.call();
    Place added = call.lastArgument();
    if (added == null || !mentionsElement(added, traversal)) {
      return false;
    }
    return !change.kind().isKeyed() && isLookedUp(added, change.kind() == Change.ADDS_ALL);
  }

  private static boolean isLookedUp(Place added, boolean isGroup) {
    Call maker = Call.at(added.definition());
    if (maker != null
        && (View.of(maker) == View.OF_ARRAY
            || Copying.of(maker) != null
            || Role.LIST_OF.matches(maker))
        && maker.arguments().size() == 1) {
      return isLookedUp(maker.arguments().get(0), !maker.packsArguments());
    }
    AccessPath object = Identity.of(added);
    return object.links().size() > 1
        || (maker != null
            && !maker.isConstructor()
            && (isGroup ? !maker.isDeclaredIn(Classes.STRING) : Naming.GETTER.matches(maker)));
  }

  private static boolean mentionsElement(Place expression, Traversal traversal) {
    return !Collections.disjoint(expression.definition().variables(), traversal.variables());
  }

  /** {@code if (seen.add(x))} or {@code if (!seen.contains(x))} */
  private static boolean isOnlyIfNew(Effect<Change> change, Traversal traversal) {
    for (Effect<Change> step : change.chain()) {
      for (Guard guard : Guard.between(step.site(), traversal.body())) {
        Call test = Call.at(guard.test());
        boolean marks = guard.answer() && Change.of(test) == Change.ADDS;
        boolean unseen =
            !guard.answer()
                && Access.HAS_KEY.matches(test)
                && step.target().equals(Identity.receiver(requireNonNull(test)));
        if ((marks || unseen) && Identity.arguments(requireNonNull(test)).equals(step.operands())) {
          return true;
        }
      }
    }
    return false;
  }
}
