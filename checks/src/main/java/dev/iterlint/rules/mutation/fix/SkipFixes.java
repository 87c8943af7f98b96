package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Scopes;
import dev.iterlint.model.Change;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;

/** Chooses the fix for an index loop that steps over elements. */
public final class SkipFixes {
  private SkipFixes() {}

  public static Optional<Fix> of(IndexLoop loop, List<Effect<Change>> removals) {
    IndexUses uses = new IndexUses(loop, removals);
    if (!Footprint.seemsRepeatable(loop.source())) {
      return Optional.empty();
    }
    // A step back would repeat the test with the same answer, until the list is empty.
    if (uses.steerRemoval() || uses.canMeetItself()) {
      return uses.canMeetItself() ? Optional.empty() : backwards(loop);
    }
    Traversal traversal = requireNonNull(Traversal.at(loop.path()));
    return StepBackFix.of(
        loop,
        removals,
        uses.onlyFindElements()
            && uses.removeAsAFilterDoes()
            && uses.changesNothingElse()
            && Footprint.isRepeatable(loop.source())
            && EqualElements.areTreatedAlike(traversal, removals)
            && PlainLoop.holds(Iteration.of(traversal), traversal, removals));
  }

  /** From the end, each position still means what it meant before the loop. */
  private static Optional<Fix> backwards(IndexLoop loop) {
    Place declaration = loop.path().unit().declaration(loop.index());
    Place test = requireNonNull(loop.path().loopCondition());
    Place first = declaration == null ? null : declaration.storedValue();
    if (declaration == null
        || first == null
        || !declaration.up().equals(loop.path())
        || Scopes.sharesDeclaration(declaration)
        || !test.is(Tree.Kind.LESS_THAN)
        || loop.path().unit().writes(loop.index()).size() != 1
        || loop.increments().get(0).isWithin(loop.body())) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(loop.path());
    return fix.replace(first, fix.source(loop.bound()) + " - 1")
        .replace(test, loop.index() + " >= " + fix.source(first))
        .replace(loop.increments().get(0), loop.index() + "--")
        .build("Loop backwards", Grade.SUGGESTED);
  }
}
