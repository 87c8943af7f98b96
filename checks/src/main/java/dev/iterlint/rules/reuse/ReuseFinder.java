package dev.iterlint.rules.reuse;

import com.google.common.collect.Multimaps;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Facts;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Outcome;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.reuse.quiet.ExclusiveConditions;
import dev.iterlint.rules.reuse.quiet.FreshFromGetter;
import dev.iterlint.rules.reuse.quiet.RenewedElsewhere;
import dev.iterlint.rules.reuse.quiet.SingleIteration;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds, in one body, the uses of an object that can follow the use that spent it. */
abstract class ReuseFinder {
  final SourceUnit unit;
  final Body body;

  ReuseFinder(Body body) {
    this.body = body;
    this.unit = body.unit();
  }

  /** Whether this use may leave nothing for the next. */
  abstract boolean usesUp(Effect<Use> use, List<Effect<Use>> all);

  /** Whether this use goes wrong on an object that is used up. */
  abstract boolean needsFresh(Effect<Use> use);

  /** Whether the object is spent as soon as this use begins, however it ends. */
  abstract boolean spendsAtOnce(Effect<Use> use);

  /** Whether the pair is an idiom, although a path leads from the one to the other. */
  boolean isDeliberate(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    return false;
  }

  /** The nodes after which the object may be usable again. */
  Predicate<Node> renewals(Effect<Use> first) {
    Set<VarSymbol> names = new HashSet<>();
    if (first.target().dependsOnLookup()) {
      References.leadingTo(first).forEach(reference -> names.add(reference.local()));
    }
    return Rebinding.of(unit)
        .ends(first.target())
        .or(node -> node.written() != null && names.contains(node.written()))
        .or(RenewedElsewhere.at(first));
  }

  /** What the library call that causes a use returns when it has used the object up. */
  Outcome whenUsedUp(Effect<Use> use) {
    return Outcome.UNKNOWN;
  }

  /** One reuse for each object, or for each of the objects that a variable holds in turn. */
  final List<Reuse> run() {
    List<Reuse> found = new ArrayList<>();
    for (List<Effect<Use>> all : Multimaps.asMap(UsesByObject.in(body)).values()) {
      Set<Place> explained = new HashSet<>();
      for (Effect<Use> first : all) {
        boolean isAlone =
            all.size() == 1 && first.site().enclosingLoopOrLambda() == null && first.isDirect();
        Reuse reuse =
            isAlone || explained.contains(first.site()) || !usesUp(first, all)
                ? null
                : after(first, all);
        if (reuse != null
            && !explained.contains(reuse.second().site())
            && !FreshFromGetter.applies(reuse)
            && found.stream()
                .noneMatch(other -> other.second().site().equals(reuse.second().site()))) {
          found.add(reuse);
          explained.add(first.site());
          reuse.later().forEach(use -> explained.add(use.site()));
        }
      }
    }
    return found;
  }

  private @Nullable Reuse after(Effect<Use> first, List<Effect<Use>> all) {
    Predicate<Node> renewals = renewals(first);
    if (!first.isDirect() && UseNodes.ends(first).stream().anyMatch(renewals)) {
      return null;
    }
    Search paths = pathsAfter(first);
    if (paths == null) {
      return null;
    }
    Search onward = paths.stoppingAt(renewals);
    List<Effect<Use>> wanting = all.stream().filter(this::needsFresh).toList();
    Set<Node> reached =
        new HashSet<>(
            onward.all(wanting.stream().flatMap(use -> UseNodes.starts(use).stream()).toList()));
    List<Effect<Use>> later = new ArrayList<>();
    for (Effect<Use> use : wanting) {
      boolean follows =
          use.site().equals(first.site())
              ? use.equals(first) && repeats(first, onward, renewals)
              : !Collections.disjoint(reached, UseNodes.starts(use)) && canHappen(use, onward);
      if (follows && !ExclusiveConditions.applies(first, use) && !isDeliberate(first, use, all)) {
        later.add(use);
      }
    }
    if (later.isEmpty()) {
      return null;
    }
    Effect<Use> second = later.contains(first) ? first : later.get(0);
    return new Reuse(
        first,
        second,
        later,
        all,
        !ExclusiveConditions.areInHelper(first)
            && (second.equals(first) || !UseNodes.canBypass(first, second)));
  }

  private @Nullable Search pathsAfter(Effect<Use> first) {
    Flow flow = Flow.of(body);
    if (!first.isDirect()) {
      Search paths =
          CalleeConditions.after(
              first, flow.fromEntry(Facts.NONE).throughUndeclaredExceptions(), whenUsedUp(first));
      return paths == null ? null : paths.withoutUndeclaredExceptions();
    }
    return spendsAtOnce(first) && first.kind() != Use.CLOSES
        ? flow.after(withFailures(first))
        : flow.after(UseNodes.ends(first)).assuming(whenUsedUp(first));
  }

  private List<Node> withFailures(Effect<Use> use) {
    List<Node> nodes = new ArrayList<>(UseNodes.starts(use));
    Place running =
        use.isDirect()
            ? runningCall(use.site())
            : runningCall(use.origin().site()) == null ? null : use.site();
    if (running != null) {
      nodes.addAll(Flow.of(body).nodes(running.tree(), Node.Kind.THROWS_DECLARED));
      nodes.addAll(Flow.of(body).nodes(running.tree(), Node.Kind.THROWS_UNDECLARED));
    }
    return nodes;
  }

  /** The call that runs the chain at a site; null if it only builds a pipeline, and cannot fail. */
  private @Nullable Place runningCall(Place site) {
    StreamOperation operation = StreamOperation.of(Call.at(site));
    if (operation == null ? SingleUse.of(site) != SingleUse.STREAM : operation.runs()) {
      return site;
    }
    Call next = operation == StreamOperation.ESCAPES ? null : Call.on(site);
    return next == null ? null : runningCall(next.path());
  }

  private boolean canHappen(Effect<Use> use, Search onward) {
    Facts facts = use.isDirect() ? Facts.NONE : onward.via(UseNodes.starts(use)).facts();
    return facts != null && CalleeConditions.outcome(use, facts, Outcome.UNKNOWN) != null;
  }

  /** Whether a loop, a retry or a per-element function runs the use again on the same object. */
  private boolean repeats(Effect<Use> use, Search onward, Predicate<Node> renewals) {
    CalleeRun run = use.invocation();
    if (run != null && run.repeats() && run.code().isMethodReference()) {
      return Callbacks.repeating(run.code()) != null;
    }
    Place loop = use.site().enclosingLoopOrLambda();
    if (loop == null || SingleIteration.applies(use.site(), loop)) {
      return false;
    }
    Search failing = afterFailedUse(use);
    // A retry gets to its next iteration by an exception, but a finally block is no retry.
    Search nextIteration =
        isInFinally(use.site(), loop) ? onward : onward.throughUndeclaredExceptions();
    if (loop.isLoop()
        && ((nextIteration.reaches(UseNodes.starts(use)) && canHappen(use, nextIteration))
            || failing.stoppingAt(renewals).reaches(UseNodes.starts(use)))) {
      return true;
    }
    return body.isLambda()
        && outlivesLambda(use)
        && Callbacks.repeating(body.path()) != null
        && !SingleIteration.applies(use.site(), body.path())
        && onward.reaches(Flow.of(body).exit());
  }

  private static boolean isInFinally(Place site, Place loop) {
    for (Place each = site; !each.equals(loop); each = each.up()) {
      if (each.isBlock() && each.up().is(Tree.Kind.TRY) && !each.isTryBlock()) {
        return true;
      }
    }
    return false;
  }

  /** The paths on which the use has left nothing for a retry, whether it then returns or throws. */
  private Search afterFailedUse(Effect<Use> use) {
    Flow flow = Flow.of(body);
    if (spendsAtOnce(use)) {
      List<Node> starts = withFailures(use);
      starts.removeIf(node -> !use.isDirect() && node.kind() == Node.Kind.EVALUATED);
      return flow.after(starts).assuming(whenUsedUp(use));
    }
    if (use.isDirect()) {
      return flow.after(UseNodes.ends(use)).assuming(whenUsedUp(use));
    }
    boolean drainsInOneCall = !use.origin().site().isLoop() && use.kind() != Use.SEARCHES;
    return flow.after(
        drainsInOneCall ? flow.nodes(use.site().tree(), Node.Kind.THROWS_DECLARED) : List.of());
  }

  private boolean outlivesLambda(Effect<Use> use) {
    AccessPath target = use.target();
    boolean looksUpInside =
        target.dependsOnLookup()
            && References.leadingTo(use).stream()
                .anyMatch(
                    reference -> reference.local() == null && reference.isWithin(body.path()));
    return target.variables().stream()
            .noneMatch(variable -> Variables.isDeclaredIn(variable, body.path()))
        && !looksUpInside
        && !UsesByObject.isMadeWithin(target, body.path())
        && !Rebinding.happensIn(body, target);
  }
}
