package dev.iterlint.rules.reuse.fix;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.DroppedResult;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.rules.reuse.SameElementEvidence;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Spelling;
import dev.iterlint.traversal.Traversal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the later uses of a spent object evidently want all of its elements once more. */
final class SecondPass {
  private SecondPass() {}

  static boolean isEvident(Reuse reuse) {
    // A search that is repeated may be meant to go on from its last match.
    boolean maySeek = reuse.isRepetition() && reuse.first().kind() == Use.SEARCHES;
    return !maySeek
        && reuse.later().stream().noneMatch(use -> use.kind() == Use.ADVANCES)
        && (runsFirstForCertain(reuse)
            || (onlyInspects(reuse.first())
                && reuse.later().stream().allMatch(SecondPass::onlyComputes)))
        && !fallsThrough(reuse)
        && !leavesStageUnused(reuse)
        && reuse.all().stream().noneMatch(DroppedResult::mayBeAt)
        && !UnusedInput.existsBeside(reuse)
        && !SafetyNet.mayBe(reuse)
        && !discardsResult(reuse.first())
        && !needsThisObject(reuse)
        && !repeatsFirst(reuse)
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

  /** After the first elements were taken, the next use may be meant to get the rest. */
  private static boolean takesTheStart(Effect<Use> use, Reuse reuse) {
    Place site = use.origin().site();
    if (use.kind() == Use.OPENS && (site.isLoop() || opensCursor(use))) {
      return !Access.HAS_NEXT.matches(Call.on(site)) && !reuse.isRepetition();
    }
    boolean searches = false;
    for (Call call =
            use.kind() == Use.SPENDS
                ? Call.at(site)
                : use.kind() == Use.OPENS ? Call.on(site) : null;
        call != null;
        call = Call.on(call.path())) {
      StreamOperation operation = StreamOperation.of(call);
      searches |= Role.FILTER.matches(call) && !reuse.isRepetition() && use.isDirect();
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
   * Whether a use takes an iterator from an {@code Iterable}, which it may leave half read or write
   * through.
   */
  static boolean opensCursor(Effect<Use> use) {
    return use.kind() == Use.OPENS && SingleUse.of(use.origin().site()) == SingleUse.CURSOR;
  }

  /**
   * Where the branch of the first use lacks a {@code return}, as a dry run may, the later use must
   * not act.
   */
  private static boolean onlyComputes(Effect<Use> use) {
    Call last = lastCallOf(use);
    Footprint footprint = Footprint.presumed(last == null ? use.site() : last.path());
    return !footprint.callsUnknownCode() && !footprint.changesSharedState(use.site());
  }

  /** The same statement or value a second time is a line that was copied, and not changed. */
  private static boolean repeatsFirst(Reuse reuse) {
    Call first = lastCallOf(reuse.first());
    Call second = lastCallOf(reuse.second());
    return !reuse.isRepetition()
        && first != null
        && second != null
        && Spelling.areAlike(first.path(), second.path())
        && Stream.of(first, second)
            .allMatch(call -> call.path().isStatement() || call.path().user().isDeclaration());
  }

  /** A result that is thrown away may be what the later use was meant to get. */
  private static boolean discardsResult(Effect<Use> use) {
    Call last = use.kind() == Use.SPENDS ? lastCallOf(use) : null;
    return last != null
        && last.path().isStatement()
        && !last.returns(TypeTag.VOID)
        && !Role.COUNT.matches(last);
  }

  /**
   * Whether some reference does more than read elements: it relies on where a cursor stands, sets a
   * stream up, or hands a cursor to code that may read a part of it or write through it.
   */
  private static boolean needsThisObject(Reuse reuse) {
    Place subject = reuse.subject();
    return subject != null
        && References.like(subject, reuse.body()).stream()
            .filter(reuse.first().site()::precedes)
            .anyMatch(
                reference -> {
                  Call call = Call.using(reference);
                  if (call == null || Callees.body(call) != null || Role.CLOSE.matches(call)) {
                    return false;
                  }
                  if (SingleUse.of(subject) != SingleUse.CURSOR) {
                    return SingleUse.of(call.path()) == SingleUse.STREAM
                        && call.path().isStatement();
                  }
                  Consumption consumption = Consumption.of(call);
                  boolean reads =
                      (consumption != null
                              && consumption != Consumption.WRITES
                              && consumption != Consumption.REWINDS)
                          || Access.NEXT.matches(call)
                          || Access.HAS_NEXT.matches(call);
                  return !reads && (Call.on(reference) == null || !isInLoopOver(reference));
                });
  }

  private static boolean isInLoopOver(Place cursor) {
    return Traversal.around(cursor).stream().anyMatch(loop -> Identity.same(cursor, loop.source()));
  }
}
