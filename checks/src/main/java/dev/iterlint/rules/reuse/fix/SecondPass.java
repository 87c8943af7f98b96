package dev.iterlint.rules.reuse.fix;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.reuse.DroppedResult;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.rules.reuse.SameElementEvidence;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Whether the later uses of a spent object evidently want all of its elements once more. */
final class SecondPass {
  private SecondPass() {}

  static boolean isEvident(Reuse reuse) {
    // A search that is repeated may be meant to go on from its last match.
    boolean maySeek = reuse.isRepetition() && reuse.first().kind() == Use.SEARCHES;
    return !maySeek
        && reuse.later().stream().noneMatch(use -> use.kind() == Use.ADVANCES)
        && (runsFirstForCertain(reuse) || onlyInspects(reuse.first()))
        && !fallsThrough(reuse)
        && !leavesStageUnused(reuse)
        && reuse.all().stream().noneMatch(DroppedResult::mayBeAt)
        && !mayBeTakenForAnother(reuse)
        && Stream.concat(
                Stream.of(reuse.first()), reuse.later().stream().limit(reuse.later().size() - 1L))
            .noneMatch(use -> takesTheStart(use, reuse));
  }

  /** The last call of the chain that starts at a use. */
  static @Nullable Call lastCallOf(Effect<Use> use) {
    Call call = Call.at(use.origin().site());
    while (call != null
        && SingleUse.of(call.path()) == SingleUse.STREAM
        && Call.on(call.path()) != null) {
      call = Call.on(call.path());
    }
    return call;
  }

  /**
   * Whether a use only asks about the elements, as a check or a log line does, and does not deal
   * with them.
   */
  static boolean onlyInspects(Effect<Use> use) {
    Call last = lastCallOf(use);
    return last != null
        && (Role.COUNT.matches(last)
            || Role.COUNT_REST.matches(last)
            || Naming.TO_STRING.matches(last)
            || StreamOperation.SEARCHES.matches(last)
            || SizeTest.measuredBy(last.path().up()) != null
            || (!last.path().isDiscarded() && SameElementEvidence.isLogged(last.path())));
  }

  /**
   * After a pass that runs only sometimes, the next may be for what is left, or lack an {@code
   * else}.
   */
  private static boolean runsFirstForCertain(Reuse reuse) {
    Place site = reuse.first().site();
    Place loop = site.enclosingLoopOrLambda();
    return reuse.certain()
        && !(reuse.isRepetition()
            && loop != null
            && Guard.between(site, loop).stream().anyMatch(guard -> guard.loop() == null));
  }

  /** The mistake may be a missing {@code break}. */
  private static boolean fallsThrough(Reuse reuse) {
    Place arm = reuse.first().site().enclosing(Tree.Kind.CASE);
    return arm != null
        && reuse.later().stream()
            .anyMatch(use -> use.site().isWithin(arm.up()) && !use.site().isWithin(arm));
  }

  /** A later use may have been meant for the result of a stage, if some path leaves that unused. */
  private static boolean leavesStageUnused(Reuse reuse) {
    return reuse.all().stream()
        .map(SecondPass::lastCallOf)
        .anyMatch(
            last -> {
              Place declaration =
                  last == null || SingleUse.of(last.path()) != SingleUse.STREAM
                      ? null
                      : last.path().user();
              return declaration != null
                  && declaration.isDeclaration()
                  && declaration.unit().uses(declaration.declared()).stream()
                      .noneMatch(
                          use ->
                              use.isWithin(declaration.up())
                                  && Branches.alwaysFollows(declaration, use));
            });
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
   * Another iterator or stream that is not used up, or a collection that is never traversed, may be
   * the one meant.
   */
  private static boolean mayBeTakenForAnother(Reuse reuse) {
    Place subject = reuse.subject();
    return subject != null
        && subject.unit().index().ofKind(Tree.Kind.VARIABLE).stream()
            .filter(
                each ->
                    each.declared().owner.getKind() != ElementKind.RECORD
                        && !each.declared().equals(subject.variable())
                        && (Variables.isField(each.declared())
                            || (each.body().equals(reuse.body()) && each.precedes(reuse.last()))))
            .anyMatch(
                each ->
                    subject.unit().haveSameErasure(each.declared().type, subject.type())
                        ? isUnspentTwin(each.declared(), reuse)
                        : isUnreadCollection(each, subject));
  }

  private static boolean isUnspentTwin(VarSymbol other, Reuse reuse) {
    SourceUnit unit = reuse.body().unit();
    AccessPath object = Identity.of(other, unit);
    return !object.equals(reuse.target())
        && unit.uses(other).stream()
            .allMatch(use -> TraversalGroups.isNeutral(use) || Access.of(Call.on(use)) != null)
        && UseAnalysis.in(reuse.body()).stream()
            .noneMatch(use -> use.kind() == Use.DRAINS && use.target().equals(object));
  }

  /**
   * It holds such elements, and this body at most asks for its size; a field, if no other reads it
   * either.
   */
  private static boolean isUnreadCollection(Place declaration, Place subject) {
    SourceUnit unit = subject.unit();
    VarSymbol other = declaration.declared();
    Type element = ElementTypes.iterated(other.type, unit);
    return element != null
        && !other.type.hasTag(TypeTag.ARRAY)
        && !unit.isA(other.type, Classes.PATH)
        && ElementTypes.of(subject).stream().anyMatch(own -> unit.haveSameErasure(own, element))
        && unit.uses(other).stream()
            .allMatch(
                use ->
                    (TraversalGroups.isNeutral(use)
                            && !(use.isOverwritten() && use.body().equals(subject.body())))
                        || Access.SIZE.matches(Call.on(use))
                        || Role.IS_EMPTY.matches(Call.on(use))
                        || (!use.body().equals(subject.body()) && Change.of(Call.on(use)) != null));
  }
}
