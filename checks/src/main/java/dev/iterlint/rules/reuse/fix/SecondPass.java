package dev.iterlint.rules.reuse.fix;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.reuse.DroppedResult;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.stream.Stream;

/** Whether the later uses of a spent object evidently want all of its elements once more. */
final class SecondPass {
  private SecondPass() {}

  static boolean isEvident(Reuse reuse) {
    // A search that is repeated may be meant to go on from its last match.
    boolean maySeek = reuse.isRepetition() && reuse.first().kind() == Use.SEARCHES;
    return !maySeek
        && reuse.later().stream().noneMatch(use -> use.kind() == Use.ADVANCES)
        && !mayWantLeftovers(reuse)
        && reuse.all().stream().noneMatch(DroppedResult::mayBeAt)
        && !mayBeTakenForAnother(reuse)
        && Stream.concat(
                Stream.of(reuse.first()), reuse.later().stream().limit(reuse.later().size() - 1L))
            .noneMatch(use -> takesTheStart(use, reuse));
  }

  /**
   * After an iterator is drained only sometimes, the next use may be there for whatever is left.
   */
  private static boolean mayWantLeftovers(Reuse reuse) {
    Place site = reuse.first().site();
    Place loop = site.enclosingLoopOrLambda();
    Call drain = Call.at(reuse.first().origin().site());
    boolean onlyLooks = Role.COUNT_REST.matches(drain) || Naming.TO_STRING.matches(drain);
    return !onlyLooks
        && reuse.first().kind() != Use.SPENDS
        && reuse.first().kind() != Use.CLOSES
        && (!reuse.certain()
            || (reuse.isRepetition()
                && loop != null
                && Guard.between(site, loop).stream().anyMatch(guard -> guard.loop() == null)));
  }

  /**
   * After the first elements were taken from a stream, the next use may be meant to get the rest.
   */
  private static boolean takesTheStart(Effect<Use> use, Reuse reuse) {
    boolean searches = false;
    for (Call call = use.kind() == Use.SPENDS ? Call.at(use.origin().site()) : null;
        call != null;
        call = Call.on(call.path())) {
      StreamOperation operation = StreamOperation.of(call);
      searches |= Role.FILTER.matches(call) && !reuse.isRepetition();
      if (operation == StreamOperation.TRUNCATES || operation == StreamOperation.ESCAPES) {
        return operation == StreamOperation.TRUNCATES || !call.isReference();
      }
      if (operation == null || operation == StreamOperation.BUFFERS || operation.runs()) {
        return Role.FIND.matches(call)
            && !searches
            && !Role.IS_PRESENT.matches(Call.on(call.path()))
            && !Role.IS_ABSENT.matches(Call.on(call.path()));
      }
    }
    return false;
  }

  /**
   * Another iterator or stream that is not used up, or a collection that is never read, may be the
   * one meant.
   */
  private static boolean mayBeTakenForAnother(Reuse reuse) {
    Place subject = reuse.subject();
    return subject != null
        && reuse
            .body()
            .path()
            .contains(
                each -> {
                  if (!each.isDeclaration()
                      || each.declared().equals(subject.variable())
                      || each.start() > reuse.last().start()
                      || !each.body().equals(reuse.body())) {
                    return false;
                  }
                  VarSymbol other = each.declared();
                  List<Place> uses = each.unit().uses(other);
                  boolean isTwin =
                      each.unit().haveSameErasure(other.type, subject.type())
                          && !Identity.of(other, each.unit()).equals(reuse.target());
                  return isTwin
                      ? uses.stream()
                              .allMatch(
                                  use ->
                                      TraversalGroups.isNeutral(use)
                                          || Access.of(Call.on(use)) != null)
                          && !isDrained(other, reuse)
                      : uses.isEmpty() && each.unit().isA(other.type, Classes.ITERABLE);
                });
  }

  private static boolean isDrained(VarSymbol cursor, Reuse reuse) {
    AccessPath object = Identity.of(cursor, reuse.body().unit());
    return UseAnalysis.in(reuse.body()).stream()
        .anyMatch(use -> use.kind() == Use.DRAINS && use.target().equals(object));
  }
}
