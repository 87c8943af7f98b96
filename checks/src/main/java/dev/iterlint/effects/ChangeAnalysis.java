package dev.iterlint.effects;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.Outcome;
import dev.iterlint.flow.Range;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.AccessOrder;
import dev.iterlint.model.Change;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.CalleeRun;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The changes that code makes to collections and maps. */
public final class ChangeAnalysis {

  private final EffectAnalysis<Change> effects;
  private final Map<Body, ListMultimap<AccessPath, Effect<Change>>> byCollection = new HashMap<>();

  private ChangeAnalysis(SourceUnit unit) {

    this.effects = new EffectAnalysis<>(unit, this::direct);
  }

  public static List<Effect<Change>> at(Place site) {
    return of(site.unit()).effects.at(site);
  }

  public static List<Effect<Change>> in(Body body) {
    return of(body.unit()).effects.in(body);
  }

  /** The changes that a body makes to one collection, directly or through its views. */
  public static List<Effect<Change>> in(Body body, AccessPath collection) {
    ChangeAnalysis changes = of(body.unit());
    return changes
        .byCollection
        .computeIfAbsent(
            body, unused -> Multimaps.index(changes.effects.in(body), Effect::collection))
        .get(collection);
  }

  public static List<Effect<Change>> ofRunning(Place code) {
    return of(code.unit()).effects.ofRunning(code);
  }

  public static List<Effect<Change>> through(Place call, CalleeRun run) {
    return of(call.unit()).effects.through(call, run);
  }

  /** For a rule that found a change harmless, and so takes all like it to be known. */
  public static void requireAllLike(Effect<Change> change) {
    of(change.unit()).effects.requireAllLike(change);
  }

  private static ChangeAnalysis of(SourceUnit unit) {
    return unit.analysis(ChangeAnalysis.class, ChangeAnalysis::new);
  }

  /** The paths on from a change that has really happened, among those that arrive at its site. */
  public static Search after(Effect<Change> change, Search before) {
    Call call = change.origin().call();
    Range result =
        call.returns(TypeTag.BOOLEAN)
            ? Range.TRUE
            : change.kind().removes() ? Range.NOT_NULL : Range.ANY;
    Search after = CalleeConditions.after(change, before, Outcome.returning(result));
    return after == null ? before.via(List.of()) : after.withoutUndeclaredExceptions();
  }

  private List<Effect<Change>> direct(Place site) {
    Call call = Call.at(site);
    Change change = Change.of(call);
    if (call != null && change == Change.ACCESSES && !isAccessOrdered(call)) {
      change = Role.REPLACE_IF_PRESENT.matches(call) ? Change.OVERWRITES : null;
    }
    if (call == null || change == null) {
      return List.of();
    }
    List<AccessPath> arguments = Identity.arguments(call);
    boolean changesArgument = call.isStatic() || Role.DRAIN_TO.matches(call);
    AccessPath subject =
        changesArgument ? Iterables.getFirst(arguments, null) : Identity.receiver(call);
    if (subject == null) {
      return List.of();
    }
    List<AccessPath> operands = arguments.subList(changesArgument ? 1 : 0, arguments.size());
    return List.of(Effect.direct(change, subject, operands, site));
  }

  private boolean isAccessOrdered(Call call) {
    Place map = call.receiver();
    return map != null
        && AccessOrder.isUsedIn(call.unit())
        && Origins.of(map).allSeenAre(Trait.ACCESS_ORDERED);
  }
}
