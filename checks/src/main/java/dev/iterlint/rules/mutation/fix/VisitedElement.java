package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.program.Member;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;

/** The element that a traversal is at, which a change can hit without disturbing those to come. */
record VisitedElement(Conflict conflict) {

  boolean isAloneHitBy(Effect<Change> change) {
    Iteration iteration = conflict.iteration();
    AccessPath.Link bucket = change.target().bucket();
    Call call = change.origin().call();
    if (change.kind() == Change.ACCESSES || iteration.isValue(change.collection())) {
      return !Role.REPLACE_IF_PRESENT.matches(call);
    }
    if (bucket != null && iteration.traversed().bucket() == null) {
      return iteration.isKey(bucket.key()) && isOverKeys();
    }
    if (change.hasReassignedOperand(null)) {
      return false;
    }
    return switch (change.kind()) {
      case REMOVES -> removesCurrent(change, call);
      case REMOVES_AT -> {
        Call search = call.isReference() ? null : Call.at(call.arguments().get(0).definition());
        yield Role.INDEX_OF.matches(search)
            && iteration.isElement(
                change.translate(change.origin(), Identity.arguments(search).get(0)));
      }
      case PUTS, COMPUTES, OVERWRITES ->
          isOverKeys() && iteration.isKey(change.operand(0)) && !call.isDeclaredIn(Classes.TABLE);
      case ADDS ->
          iteration.isElement(Iterables.getLast(change.operands()))
              && conflict.source().isA(Classes.SET)
              && Role.MOVE_TO_END.matches(call);
      default -> false;
    };
  }

  private boolean isOverKeys() {
    return conflict.iteration().traversed().hasView(View.KEYS)
        || conflict.iteration().isOverPairs();
  }

  private boolean removesCurrent(Effect<Change> change, Call call) {
    Iteration iteration = conflict.iteration();
    AccessPath traversed = iteration.traversed();
    AccessPath first = change.operands().get(0);
    if (call.isDeclaredIn(Classes.TABLE)
        || (call.isDeclaredIn(Classes.MULTIMAP) && call.arity() == 2)) {
      return traversed.bucket() != null
          ? change.operands().stream().anyMatch(iteration::isCurrent)
          : traversed.hasView(View.ENTRIES)
              && change.operands().stream()
                  .allMatch(operand -> iteration.isKey(operand) || iteration.isValue(operand));
    }
    if (call.isDeclaredIn(Classes.MULTIMAP)) {
      return traversed.hasView(View.KEYS, View.BUCKETS) && iteration.isKey(first);
    }
    if (call.isDeclaredIn(Classes.MAP) || change.target().hasView(View.KEYS)) {
      return iteration.isKey(first) || isOwnKeyOfValue(change);
    }
    if (call.isDeclaredIn(Classes.MULTISET) && !conflict.source().isA(Classes.SET)) {
      return iteration.isKey(first) || (call.arity() == 1 && iteration.isElement(first));
    }
    return iteration.isCurrent(first)
        || (change.isDirect() && Access.NEXT.matches(Call.at(call.argument(0))));
  }

  /** Whether the key is the member of the visited value under which the file stores every value. */
  private boolean isOwnKeyOfValue(Effect<Change> change) {
    VarSymbol map = change.origin().collection().variable();
    for (Effect<Change> step : change.chain()) {
      for (Place argument : step.call().arguments()) {
        Member key = Identity.of(argument).equals(step.operand(0)) ? Member.readBy(argument) : null;
        AccessPath holder = key == null ? null : change.translate(step, Identity.of(key.holder()));
        if (map != null && key != null && holder != null && conflict.iteration().isValue(holder)) {
          return storesAllUnder(key.symbol(), map);
        }
      }
    }
    return false;
  }

  private boolean storesAllUnder(Symbol member, VarSymbol map) {
    List<Call> stores =
        conflict.unit().uses(map).stream()
            .map(Call::on)
            .filter(call -> Change.of(call) != null && requireNonNull(Change.of(call)).adds())
            .toList();
    return !stores.isEmpty()
        && stores.stream()
            .allMatch(
                store -> {
                  Member key =
                      store.arguments().size() == 2
                          ? Member.readBy(store.arguments().get(0))
                          : null;
                  return key != null
                      && key.symbol().equals(member)
                      && Identity.same(key.holder(), store.argument(1));
                });
  }
}
