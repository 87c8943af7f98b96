package dev.iterlint.rules.copy;

import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.Fix;
import dev.iterlint.rules.copy.fix.BackwardReadFix;
import dev.iterlint.rules.copy.fix.DirectReadFix;
import dev.iterlint.rules.copy.quiet.DropsDuplicates;
import dev.iterlint.rules.copy.quiet.EntriesOfCopy;
import dev.iterlint.rules.copy.quiet.TrustedOrder;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A collection or array is copied only to be traversed once. */
public final class CopyBeforeTraversalRule extends Rule {
  public static final String SUMMARY =
      "This copy is only traversed once, so its source can be traversed instead";

  public CopyBeforeTraversalRule() {
    super("CopyBeforeTraversal", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    return Copy.candidates(unit);
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    Copy copy = Copy.at(candidate);
    if (copy == null || copy.drainsIterator()) {
      return;
    }
    SingleTraversal traversal = SingleTraversal.of(copy.temporary().use());
    if (traversal == null
        || DropsDuplicates.applies(copy)
        || EntriesOfCopy.applies(copy, traversal)
        || TrustedOrder.applies(copy, traversal)
        || !copy.isNeedless(traversal)) {
      return;
    }
    Optional<Fix> fix =
        copy.isReversed()
            ? BackwardReadFix.fix(copy, traversal)
            : DirectReadFix.fix(copy, traversal);
    if (fix.isPresent()) {
      String message =
          "%s is %s only to be read once by %s; nothing changes it meanwhile, so read it %s"
              .formatted(
                  copy.source().quote(),
                  copy.isReversed() ? "copied and reversed" : "copied",
                  traversal.describe(),
                  copy.isReversed() ? "backwards" : "directly");
      findings.accept(
          Finding.at(copy.creation(), message)
              .relatedTo(traversal.subject(), "the only use")
              .withFix(fix));
    }
  }
}
