package dev.iterlint.rules.copy;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.Copying;
import dev.iterlint.model.Role;
import dev.iterlint.rules.copy.fix.DrainedIteratorFix;
import dev.iterlint.rules.copy.fix.FirstElementFix;
import dev.iterlint.rules.copy.fix.StreamQueryFix;
import dev.iterlint.rules.copy.fix.StreamRewrite;
import dev.iterlint.rules.copy.fix.StreamTraversalFix;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A stream or iterator is collected only to be traversed or queried once. */
public final class CollectBeforeTraversalRule extends Rule {
  public static final String SUMMARY =
      "These elements are collected only to be traversed or queried once";

  private static final ImmutableSet<String> TERMINALS =
      Sets.union(Role.COLLECT.names(), Copying.OF_STREAM.names()).immutableCopy();

  public CollectBeforeTraversalRule() {
    super("CollectBeforeTraversal", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    Set<Place> candidates = new LinkedHashSet<>(unit.index().callsNamed(TERMINALS));
    candidates.addAll(Copy.candidates(unit));
    return new ArrayList<>(candidates);
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {

    Collected collected = Collected.at(candidate);
    Copy drained = collected == null ? Copy.at(candidate) : null;
    Optional<StreamRewrite> rewrite;
    String what;
    if (collected != null) {
      rewrite = fuse(collected);
      what = collected.stream().quote() + " is collected";
    } else if (drained != null && drained.drainsIterator()) {
      rewrite = DrainedIteratorFix.fuse(drained);
      what = drained.source().quote() + " is drained into a list";
    } else {
      return;
    }
    if (rewrite.isPresent()) {
      Fix fix = rewrite.get().fix();
      String message = what + " only " + rewrite.get().purpose();
      findings.accept(
          Finding.at(candidate, message)
              .relatedTo(rewrite.get().use(), "the only use")
              .withFixes(List.of(fix)));
    }
  }

  private static Optional<StreamRewrite> fuse(Collected collected) {
    Place creation = collected.call().path();
    Temporary temporary = Temporary.of(creation);
    if (collected.sharesStream()) {
      return Optional.empty();
    }
    if (temporary == null) {
      return FirstElementFix.fuse(collected);
    }
    SingleTraversal traversal = SingleTraversal.of(temporary.use());
    Optional<StreamRewrite> rewrite =
        traversal == null
            ? new StreamQueryFix(collected, temporary).fuse()
            : new StreamTraversalFix(collected, temporary, traversal).fuse();
    return rewrite.filter(unused -> temporary.canMove(creation));
  }
}
