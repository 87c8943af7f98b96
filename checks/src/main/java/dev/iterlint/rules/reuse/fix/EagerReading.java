package dev.iterlint.rules.reuse.fix;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.Branches;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Trait;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Callbacks;
import java.util.List;
import javax.lang.model.element.ElementKind;

/** Whether it makes a difference to read all elements of a stream or iterator ahead of its uses. */
final class EagerReading {
  private EagerReading() {}

  /** All of it must have been read anyway, under the same handlers, and be worth keeping. */
  static boolean goesUnnoticed(Place subject, Place anchor, Reuse reuse) {
    List<Effect<Use>> uses =
        reuse.all().stream()
            .filter(use -> use.site().start() >= anchor.start() && use.kind() != Use.CLOSES)
            .toList();
    return !mayFreezeSource(subject, reuse)
        && !mayReuseItsElement(subject)
        && !isWatched(subject, anchor, reuse)
        // The caller may remove through an iterator that it is given.
        && (SingleUse.of(subject) != SingleUse.CURSOR
            || uses.stream().noneMatch(use -> use.kind() == Use.RETURNS))
        && uses.stream().noneMatch(use -> isProtectedInside(use.site(), anchor))
        && uses.stream().anyMatch(use -> readsAll(use) && isCertain(use, anchor));
  }

  /** A cursor over records or a database may hand out one object again and again. */
  private static boolean mayReuseItsElement(Place subject) {
    List<Place> sources = Origins.of(subject).sources();
    if (SingleUse.of(subject) == SingleUse.STREAM) {
      List<Place> makers = makersOf(subject);
      return makers.isEmpty()
          ? ElementTypes.of(subject).stream()
              .anyMatch(type -> type.hasTag(TypeTag.ARRAY) || Purity.isAccumulator(type))
          : ElementTypes.of(subject).stream().noneMatch(Purity::isDeeplyValue)
              && makers.stream().anyMatch(maker -> Footprint.presumed(maker).changesState(maker));
    }
    return ElementTypes.of(subject).stream()
            .noneMatch(type -> Purity.isDeeplyValue(type) || subject.unit().isA(type, Classes.PATH))
        && (sources.isEmpty()
            || !sources.stream()
                .map(Call::at)
                .allMatch(call -> call != null && Classes.isLibrary(call.method()))
            || Origins.of(subject).mayBeCustom());
  }

  /**
   * Whether other code can tell how far a cursor has got: it has the cursor too, or the object that
   * made it.
   */
  private static boolean isWatched(Place subject, Place anchor, Reuse reuse) {
    return SingleUse.of(subject) == SingleUse.CURSOR
        && ((subject.variable() != null && subject.local() == null)
            || References.like(subject, reuse.body()).stream()
                .filter(early -> early.precedes(anchor))
                .map(Call::taking)
                .anyMatch(call -> call != null && call.isConstructor())
            || makersOf(subject).stream()
                .map(Call::receiverAt)
                .anyMatch(
                    owner ->
                        owner != null
                            && !owner.isA(Classes.COLLECTION)
                            && Identity.mentions(reuse.first().site(), owner)));
  }

  /** Whether reading the source anew for each use might give something else, and that be meant. */
  static boolean mayFreezeSource(Place subject, Reuse reuse) {
    return mayBeLiveParameter(subject, reuse)
        || makersOf(subject).stream()
            .map(Source::new)
            .anyMatch(
                source ->
                    !source.isUndisturbedUntil(reuse.last()) || source.mayBeMeantToRunAgain(reuse));
  }

  /** What a caller passes may read what the uses change, or be fed between them. */
  private static boolean mayBeLiveParameter(Place subject, Reuse reuse) {
    VarSymbol parameter = subject.local();
    if (parameter == null || parameter.getKind() != ElementKind.PARAMETER) {
      return false;
    }
    Place first = requireNonNullElse(reuse.first().site().statement(), reuse.first().site());
    List<Place> between =
        Scopes.statementsBetween(first, reuse.last()).stream()
            .filter(each -> each.precedes(reuse.last()))
            .toList();
    Footprint uses = Footprint.presumed(reuse.body().code());
    return (SingleUse.of(subject) == SingleUse.CURSOR
            && Footprint.presumed(between, null, subject.unit()).runsForeignCode())
        || (Trait.ONE_SHOT.isShownBy(subject) && uses.callsUnknownCode())
        || ValueSteps.from(subject, Via.ARGUMENT).stream()
            .map(Place::definition)
            .anyMatch(
                given -> {
                  Footprint stages = Footprint.presumed(given);
                  return stages.readsChangesOf(uses, given)
                      || (stages.changesState(given)
                          && ElementTypes.of(subject).stream().noneMatch(Purity::isDeeplyValue));
                });
  }

  /** The expressions of this body that give a local its iterator or stream. */
  private static List<Place> makersOf(Place subject) {
    return subject.local() == null
        ? List.of()
        : ValueSteps.from(subject, Via.ASSIGNMENT).stream()
            .map(Place::definition)
            .filter(value -> value.variable() == null)
            .toList();
  }

  /** A loop that repeats the use is taken to have a first round. */
  private static boolean isCertain(Effect<Use> use, Place anchor) {
    Place site = use.site();
    if (!site.isWithin(anchor.up()) || !CalleeConditions.isCertain(use)) {
      return false;
    }
    for (Place each = site; !each.equals(anchor) && each.isWithin(anchor); each = each.up()) {
      boolean entersBody =
          each.isTryBlock()
              || Place.loopBodyOf(each.up().tree()) == each.tree()
              || (each.up().isLambda() && Callbacks.repeating(each.up()) != null);
      if (entersBody) {
        if (!Branches.alwaysReaches(each, site)) {
          return false;
        }
        site = each.up();
      }
    }
    return Branches.alwaysFollows(anchor, site);
  }

  static boolean readsAll(Effect<Use> use) {
    if (use.kind() != Use.SPENDS) {
      return use.kind() == Use.DRAINS || use.kind() == Use.DISCARDS || use.kind() == Use.TRAVERSES;
    }
    for (Call call = Call.at(use.origin().site()); call != null; call = Call.on(call.path())) {
      StreamOperation operation = StreamOperation.of(call);
      if (operation == StreamOperation.TERMINAL || operation == StreamOperation.BUFFERS) {
        return true;
      }
      if (operation == null
          || operation == StreamOperation.TRUNCATES
          || !operation.isIntermediate()) {
        return false;
      }
    }
    return false;
  }

  /**
   * Whether the source is read under a handler, a lock or a resource that the anchor is outside of.
   */
  static boolean isProtectedInside(Place use, Place anchor) {
    for (Place each = use; each.up() != null && !anchor.up().isWithin(each); each = each.up()) {
      if (each.is(Tree.Kind.SYNCHRONIZED)) {
        return true;
      }
      if (each.isTryBlock()
          && (Branches.catchesUnchecked(each.up())
              || !((TryTree) each.up().tree()).getResources().isEmpty())) {
        return true;
      }
    }
    return false;
  }
}
