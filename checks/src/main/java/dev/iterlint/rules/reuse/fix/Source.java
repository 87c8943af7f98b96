package dev.iterlint.rules.reuse.fix;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.CallSites;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.Scopes;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;

/**
 * The expression that made an iterator or stream, and whether evaluating it at another time gives
 * the same.
 */
record Source(Place value) {

  private static final int LONGEST_REPEATED = 80;

  /** Whether it can be written at a place, and as far as names tell only reads. */
  boolean canStandAt(Place place) {
    Call maker = Call.at(value);
    return maker != null
        && Identity.isMadeBy(value)
        && keepsItsType(maker)
        && !value.contains(path -> path.variable() != null && OneShot.of(path) != null)
        && Footprint.seemsRepeatable(value)
        && (place.isWithin(value) || !Scopes.clashes(value, place))
        && (place.body().equals(value.body())
            ? Lambdas.throwsNothingChecked(value)
            : Lambdas.canHold(value));
  }

  /**
   * Whether it is proved to give, up to a place, the very same elements or equal ones that never
   * change.
   */
  boolean givesSameElementsUntil(Place last) {
    return Footprint.isRepeatable(value)
        && !value.contains(Source::mayWorkOnlyOnce)
        && !takesSnapshot()
        && isUndisturbedUntil(last)
        && (!Footprint.presumed(value).makesMutableObjects()
            || ElementTypes.of(value).stream().anyMatch(Purity::isDeeplyValue));
  }

  boolean isSeenToChangeUntil(Place last) {
    return Footprint.presumed(value).readsChangesOf(footprintUntil(last), value);
  }

  /**
   * Whether, up to a place, nothing can have changed that it reads: it then makes no difference
   * whether its elements are collected early, or read anew.
   */
  boolean isUndisturbedUntil(Place last) {
    Footprint own = Footprint.presumed(value);
    Footprint meanwhile = footprintUntil(last);
    return !own.readsChangesOf(meanwhile, value)
        && !meanwhile.exposesReadsOf(own, last)
        && !(own.callsUnknownCode() && meanwhile.callsUnknownCode())
        && !((footprintOfStages().mayReadAnything()
                || Call.allIn(value).stream().anyMatch(Callees::isPresumedGetter))
            && (meanwhile.changesSharedState(last) || meanwhile.callsUnknownCode()));
  }

  /** Whether nothing is worked out before the stream runs, so that it can as well be made later. */
  boolean isWhollyLazy() {
    Pipeline pipeline = Pipeline.endingAt(value);
    Place source = pipeline.source();
    return source != null
        && View.underlying(source).variable() != null
        && Call.allIn(source).stream().allMatch(view -> view.arity() == 0)
        && !Origins.of(source).mayBe(Trait.CONCURRENT)
        && !Footprint.presumed(value).readsAssignableField()
        && pipeline.stages().stream()
            .flatMap(stage -> stage.call().arguments().stream())
            .allMatch(
                argument ->
                    argument.isFunction()
                        || argument.constant() != null
                        || argument.local() != null);
  }

  /** Whether another run would give new objects or numbers, which each use may be meant to get. */
  boolean mayBeMeantToRunAgain(Reuse reuse) {
    Call terminal = SecondPass.lastCallOf(reuse.first());
    Footprint stages = footprintOfStages();
    Call head = Call.at(Pipeline.endingAt(value).head().definition());
    boolean drawsValues =
        StreamOperation.ENDLESS_SOURCE.matches(head)
            || (head != null && head.isDeclaredIn("java.util.random.RandomGenerator"))
            || stages.changesState(value)
            || stages.callsUnknownCode();
    boolean makesObjects =
        Footprint.presumed(value).makesMutableObjects()
            && ElementTypes.of(value).stream().noneMatch(Purity::isDeeplyValue);
    return (drawsValues || makesObjects)
        && (reuse.isRepetition()
            || !((SecondPass.onlyInspects(reuse.first()) && leavesElementsAlone(reuse.first()))
                || (!drawsValues && Role.FOR_EACH.matches(terminal))));
  }

  private boolean leavesElementsAlone(Effect<Use> use) {
    Call last = SecondPass.lastCallOf(use);
    return last != null
        && (ElementTypes.of(value).stream().anyMatch(Purity::isDeeplyValue)
            || (ElementTypes.of(value).stream()
                    .noneMatch(
                        type ->
                            Purity.isAccumulator(type)
                                || value.unit().isA(type, Classes.BASE_STREAM, Classes.ITERATOR))
                && last.path().find(Place::isFunction).stream().allMatch(Footprint::isRepeatable)));
  }

  /** Whether it reads well when it is written a second time. */
  boolean isShort() {
    return !Layout.isMultiline(value)
        && value.source().length() <= LONGEST_REPEATED
        && Layout.commentsIn(value).isEmpty();
  }

  /** A copy that is taken later would show later changes. */
  boolean takesSnapshot() {
    for (Place site : CallSites.within(value)) {
      Call call = Call.at(site);
      if ((site.is(Tree.Kind.NEW_CLASS) && site.isA(Classes.ITERABLE, Classes.MAP))
          || Copying.of(call) != null
          || Role.COLLECT.matches(call)
          || Copying.OF_STREAM.lookup(call) != null) {
        return true;
      }
    }
    return false;
  }

  /** Data that is written twice has to be kept in step. */
  boolean listsData() {
    return Call.allIn(value).stream()
        .anyMatch(call -> Role.LIST_OF.matches(call) && call.arguments().size() > 1);
  }

  private Footprint footprintUntil(Place last) {
    return Footprint.presumed(Scopes.statementsBetween(value, last), value, value.unit());
  }

  private Footprint footprintOfStages() {
    return Footprint.presumed(
        Pipeline.endingAt(value).stages().stream()
            .flatMap(stage -> stage.call().arguments().stream())
            .toList(),
        null,
        value.unit());
  }

  /**
   * An {@code Iterable} from elsewhere need not give a second iterator, and stored streams run
   * once.
   */
  private static boolean mayWorkOnlyOnce(Place part) {
    Call call = Call.at(part);
    if (part.variable() != null
        && ElementTypes.of(part).stream()
            .anyMatch(element -> part.unit().isA(element, Classes.BASE_STREAM, Classes.ITERATOR))) {
      return true;
    }
    return part.namesValue()
        && part.isA(Classes.ITERABLE)
        && !part.isA(Classes.COLLECTION, Classes.PATH)
        && (call == null || !Classes.isLibrary(call.method()));
  }

  /** Without the variable's type as a target, a generic call may infer another element type. */
  boolean keepsItsType(Call maker) {
    Type type = value.type();
    VarSymbol variable = value.up().written();
    if (variable == null) {
      return true;
    }
    // The cursors over primitives have overloads that a lambda cannot choose between.
    boolean hasMoreOverloads =
        value.isA(Classes.PRIMITIVE_ITERATOR, Classes.SPLITERATOR + ".OfPrimitive")
            && !value.unit().haveSameErasure(type, variable.type);
    return !hasMoreOverloads
        && (!type.isRaw() || variable.type.isRaw())
        && Inference.needsNoTarget(maker);
  }
}
