package dev.iterlint.rules.reuse;

import com.google.common.collect.ImmutableSet;
import com.sun.source.tree.Tree;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.Access;
import dev.iterlint.rules.reuse.fix.HoistNextFix;
import dev.iterlint.rules.reuse.quiet.ElementGroups;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** {@code next()} is called twice under one {@code hasNext()}, where one element was meant. */
public final class DoubleNextRule extends Rule {
  public static final String SUMMARY = "next() is called twice where one element was meant";

  private static final String MESSAGE =
      " takes another element, not the one taken on line %d; that skips elements and can throw NoSuchElementException";

  private static final ImmutableSet<String> STEPS = Access.TABLE.names(Set.of(Access.NEXT));

  public DoubleNextRule() {
    super("DoubleNext", SUMMARY);
  }

  /** The bodies with more than one step in a loop, or outside all loops. */
  @Override
  public List<Place> candidates(SourceUnit unit) {
    List<Place> bodies = new ArrayList<>();
    Set<Tree> iterations = new HashSet<>();
    Set<Body> listed = new HashSet<>();
    for (Place step : unit.index().callsNamed(STEPS)) {
      Body body = step.body();
      Place loop = step.enclosingLoopOrLambda();
      if (!iterations.add(loop == null ? body.tree() : loop.tree()) && listed.add(body)) {
        bodies.add(body.path());
      }
    }
    return bodies;
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    for (NextCalls steps : NextCalls.in(new Body(candidate))) {
      Set<Call> explained = new HashSet<>();
      for (Call first : steps.calls()) {
        if (explained.contains(first)) {
          continue;
        }
        List<Call> doubles = steps.underSameTest(first);
        doubles.removeIf(second -> !SameElementEvidence.isMeant(first, second));
        List<Call> following = doubles.isEmpty() ? List.of() : steps.following(first);
        doubles.retainAll(following);
        if (!doubles.isEmpty()
            && Collections.disjoint(explained, doubles)
            && !ElementGroups.applies(steps)) {
          explained.addAll(following);
          Optional<Fix> fix = HoistNextFix.of(first, following, doubles, steps);
          findings.accept(
              Finding.about(doubles.get(0).path(), MESSAGE.formatted(first.path().line()))
                  .relatedTo(first.path(), "the element is taken here")
                  .withFixOrAdvice(fix, "keep the element in a local variable"));
        }
      }
    }
  }
}
