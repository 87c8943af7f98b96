package dev.iterlint.rules.deref.holder;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/** Whether an Optional is known to have content. */
final class OptionalPresence {
  private OptionalPresence() {}

  /** Asks about an Optional expression, or about what a method reference is handed. */
  static boolean isKnown(TreePath optional) {
    if (optional.getLeaf() instanceof MemberReferenceTree) {
      return followsPresenceFilter(Call.taking(optional));
    }
    for (Guard guard : Guard.at(optional)) {
      Call test = Call.at(guard.test());
      if (test != null
          && test.isNamed(guard.answer() ? "isPresent" : "isEmpty")
          && Expressions.same(optional, test.receiver())) {
        return !isReassignedSince(guard, optional) && !takesAnother(optional);
      }
    }
    Traversal stage = IterationCode.traversalThatBinds(optional);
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
    return TreePaths.find(optional, each -> Variables.named(each) != null).stream()
        .flatMap(use -> unit.variables().writes(requireNonNull(Variables.named(use))).stream())
        .mapToInt(write -> unit.start(write))
        .anyMatch(written -> tested < written && written < unit.end(laterRounds));
  }

  /** Two calls of {@code next()} or {@code poll()} read alike and give different Optionals. */
  private static boolean takesAnother(TreePath optional) {
    return !Expressions.isRepeatable(optional);
  }

  private static boolean followsPresenceFilter(@Nullable Call stage) {
    TreePath upstream = stage == null ? null : stage.receiver();
    if (upstream == null) {
      return false;
    }
    for (Pipeline.Stage earlier : Lists.reverse(Pipeline.endingAt(upstream).stages())) {
      TreePath test = earlier.call().isNamed("filter") ? earlier.call().argument(0) : null;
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
    Body lambda = function.getLeaf() instanceof LambdaExpressionTree ? new Body(function) : null;
    Call test = Call.at(lambda == null ? function : lambda.code());
    if (test == null || !test.isNamed("isPresent")) {
      return false;
    }
    TreePath tested = test.receiver();
    return lambda == null
        ? tested == null
        : tested != null && lambda.parameters().contains(Variables.named(tested));
  }
}
