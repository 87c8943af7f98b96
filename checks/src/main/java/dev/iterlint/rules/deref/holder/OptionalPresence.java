package dev.iterlint.rules.deref.holder;

import com.google.common.collect.Lists;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/** Whether an Optional is known to have content. */
public final class OptionalPresence {
  private OptionalPresence() {}

  /** Asks about an Optional expression, or about what a method reference is handed. */
  public static boolean isKnown(TreePath optional) {
    if (optional.getLeaf() instanceof MemberReferenceTree) {
      return followsPresenceFilter(Call.taking(optional));
    }
    for (Guard guard : Guard.at(optional)) {
      Call test = Call.at(guard.test());
      if (test != null
          && (guard.answer() ? Role.IS_PRESENT : Role.IS_ABSENT).matches(test)
          && Identity.same(optional, test.receiver())) {
        // Two calls of poll() are written alike, and give different Optionals.
        return !isReassignedSince(guard, optional) && Footprint.isRepeatable(optional);
      }
    }
    Traversal stage = Traversal.thatBinds(optional);
    return stage != null && followsPresenceFilter(Call.at(stage.path()));
  }

  private static boolean isReassignedSince(Guard guard, TreePath optional) {
    SourceUnit unit = SourceUnit.of(optional);
    int tested = unit.start(guard.test());
    TreePath loop = TreePaths.enclosingLoopOrLambda(optional);
    Tree laterRounds =
        loop == null || TreePaths.isWithin(guard.test(), loop)
            ? optional.getLeaf()
            : loop.getLeaf();
    return Variables.namedIn(optional).stream()
        .flatMap(variable -> unit.variables().writes(variable).stream())
        .mapToInt(write -> unit.start(write))
        .anyMatch(written -> tested < written && written < unit.end(laterRounds));
  }

  private static boolean followsPresenceFilter(@Nullable Call stage) {
    TreePath upstream = stage == null ? null : stage.receiver();
    if (upstream == null) {
      return false;
    }
    for (Pipeline.Stage earlier : Lists.reverse(Pipeline.endingAt(upstream).stages())) {
      TreePath test = Role.FILTER.matches(earlier.call()) ? earlier.call().argument(0) : null;
      if (earlier.operation() == StreamOperation.MAPS) {
        return false;
      }
      if (test != null && isPresenceTest(TreePaths.bare(test))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPresenceTest(TreePath function) {
    Body lambda = Body.lambdaAt(function);
    Call test = Call.at(lambda == null ? function : lambda.code());
    if (test == null || !Role.IS_PRESENT.matches(test)) {
      return false;
    }
    TreePath tested = test.receiver();
    return lambda == null
        ? tested == null
        : tested != null && lambda.parameters().contains(Variables.named(tested));
  }
}
