package dev.iterlint.rules.mutation;

import com.google.common.collect.ImmutableSet;
import com.sun.source.tree.Tree;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.engine.Rule;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.mutation.fix.IndexUses;
import dev.iterlint.rules.mutation.fix.SkipFixes;
import dev.iterlint.rules.mutation.quiet.CompensatedRemoval;
import dev.iterlint.rules.mutation.quiet.MeantSkip;
import dev.iterlint.rules.mutation.quiet.ThinningOut;
import dev.iterlint.rules.mutation.quiet.UniqueMatch;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.IndexLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** An ascending index loop removes at its index, and so steps over the element that moves up. */
public final class RemovalSkipsElementRule extends Rule {
  public static final String SUMMARY =
      "Removing at the index of an ascending loop skips the next element";

  private static final ImmutableSet<String> REMOVALS =
      Change.TABLE.names(Set.of(Change.REMOVES, Change.REMOVES_AT));

  public RemovalSkipsElementRule() {
    super("RemovalSkipsElement", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    return unit.index().callsNamed(REMOVALS).isEmpty()
        ? List.of()
        : unit.index().ofKind(Tree.Kind.FOR_LOOP, Tree.Kind.WHILE_LOOP, Tree.Kind.DO_WHILE_LOOP);
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    IndexLoop loop = IndexLoop.at(candidate);
    if (loop == null
        || !loop.source().isA(Classes.LIST)
        || !Prefilter.mayChange(loop.source(), candidate)) {
      return;
    }
    List<Effect<Change>> skipping = new ArrayList<>(ChangeAnalysis.ofRunning(loop.body()));
    skipping.removeIf(
        change ->
            !change.target().equals(Identity.of(loop.source()))
                || !IndexUses.removesAtIndex(change, loop)
                || ThinningOut.applies(change, loop)
                || UniqueMatch.applies(change, loop)
                || MeantSkip.applies(change, loop)
                || !isFollowedByIncrement(change, loop));
    if (skipping.isEmpty()) {
      return;
    }

    String message =
        "%s loses the element at '%s', so the next one moves there and the loop on line %s skips it"
            .formatted(loop.source().quote(), loop.index(), candidate.line());
    findings.accept(
        Finding.at(skipping.get(0).site(), message)
            .relatedTo(loop.increments().get(0), "the index moves on here")
            .withFixOrAdvice(SkipFixes.of(loop, skipping), "loop backwards, or use removeIf"));
  }

  /** Whether the index goes up after the removal, and the loop goes on. */
  private static boolean isFollowedByIncrement(Effect<Change> change, IndexLoop loop) {
    Flow flow = Flow.around(loop.path());
    List<Node> increments = flow.nodesFor(loop.increments());
    List<Node> iteration = flow.starts(loop.body());
    Predicate<Node> leftOrMoved =
        node -> !node.path().isWithin(loop.path()) || loop.index().equals(node.written());
    Search before =
        flow.after(iteration)
            .throughUndeclaredExceptions()
            .stoppingAt(leftOrMoved.or(iteration::contains));
    Search restOfIteration =
        ChangeAnalysis.after(change, before).stoppingAt(leftOrMoved.or(iteration::contains));
    return restOfIteration.via(increments).stoppingAt(leftOrMoved).reaches(iteration)
        && !CompensatedRemoval.applies(change, loop, restOfIteration)
        && !Rebinding.happensBetween(loop.source(), List.of(change.site()), change.target());
  }
}
