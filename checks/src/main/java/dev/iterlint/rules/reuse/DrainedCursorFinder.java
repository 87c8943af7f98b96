package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.effects.Wrappers;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Outcome;
import dev.iterlint.flow.Range;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.View;
import dev.iterlint.rules.reuse.quiet.ExclusiveConditions;
import dev.iterlint.rules.reuse.quiet.ResumedSearch;
import dev.iterlint.rules.reuse.quiet.SingleIteration;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.function.Predicate;

/** Finds the iterators that are read after they were drained. */
final class DrainedCursorFinder extends ReuseFinder {
  DrainedCursorFinder(Body body) {
    super(body);
  }

  @Override
  boolean usesUp(Effect<Use> use, List<Effect<Use>> all) {
    return use.kind() == Use.DRAINS || use.kind() == Use.SEARCHES;
  }

  @Override
  boolean needsFresh(Effect<Use> use) {
    return switch (use.kind()) {
      case DRAINS, SEARCHES, RETURNS -> true;
      case ADVANCES -> !isStepOfLoop(use) && !expectsFailure(use);
      default -> false;
    };
  }

  @Override
  boolean spendsAtOnce(Effect<Use> use) {
    return false;
  }

  @Override
  Outcome whenUsedUp(Effect<Use> use) {
    Call search = use.kind() == Use.SEARCHES ? Call.at(use.origin().site()) : null;
    return search == null || !ResumedSearch.isQuestion(search)
        ? Outcome.UNKNOWN
        : answer(search, /* exhausted= */ true);
  }

  private static Outcome answer(Call search, boolean exhausted) {
    boolean isUniversal = search.name().startsWith("all") || search.name().startsWith("none");
    return Outcome.returning(isUniversal == exhausted ? Range.TRUE : Range.FALSE);
  }

  /** Adds that a drained iterator says it has no more, where the code goes by that answer. */
  @Override
  Predicate<Node> renewals(Effect<Use> first) {
    boolean replaceable = Rebinding.happensIn(body, first.target());
    return super.renewals(first)
        .or(
            node -> {
              Call test = node.kind() == Node.Kind.WHEN_TRUE ? Call.at(node.path()) : null;
              if (test == null
                  || !Access.HAS_NEXT.describes(test)
                  || !asksAbout(test, first.target())) {
                return false;
              }
              TreePath statement = TreePaths.statement(node.path());
              TreePath repeater = TreePaths.enclosingLoopOrLambda(node.path());
              return replaceable
                  || (statement != null && TreePaths.isLoop(statement.getLeaf()))
                  || (repeater != null && TreePaths.isWithin(first.site(), repeater));
            });
  }

  private boolean asksAbout(Call test, AccessPath target) {
    TreePath receiver = test.receiver();
    return receiver != null
        && Wrappers.behind(receiver).stream()
            .anyMatch(each -> Identity.of(each.cursor()).equals(target));
  }

  @Override
  boolean isDeliberate(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    return (first != second
            && TreePaths.isLoop(second.site().getLeaf())
            && TreePaths.isWithin(first.site(), second.site()))
        || (second.kind() == Use.RETURNS
            && (first.kind() == Use.SEARCHES || isForEachMethod(first, second)))
        || picksUpAfterFailure(first, second)
        || mayRewindBetween(first, second, all)
        || takesTheRest(first, second, all)
        || (first == second && polls(first))
        || (first.kind() == Use.SEARCHES && resumesSearch(first, second));
  }

  /** A method that always feeds its caller's function returns the iterator only for chaining. */
  private boolean isForEachMethod(Effect<Use> drain, Effect<Use> result) {
    return !canBypass(drain, result)
        && TreePaths.contains(
            drain.site(),
            path -> {
              VarSymbol parameter = Variables.named(path);
              return parameter != null
                  && body.parameters().contains(parameter)
                  && isFunction(parameter.type);
            });
  }

  private boolean isFunction(Type type) {
    return (unit.types().isFunctionalInterface(type)
            || Supertypes.of(unit).is(type, "java.util.concurrent.Callable"))
        && !Supertypes.of(unit).is(type, Classes.ITERABLE);
  }

  /**
   * An exception is a way out of a pass too, and what follows the {@code try} block may be there
   * for the rest.
   */
  private boolean picksUpAfterFailure(Effect<Use> first, Effect<Use> second) {
    Call call = Call.at(first.site());
    if (first.isDirect() && call != null && !call.name().startsWith("forEach")) {
      return false;
    }
    Tree inner = null;
    for (Tree outer : first.site()) {
      if (outer instanceof TryTree attempt
          && attempt.getBlock() == inner
          && !TreePaths.isWithin(second.site(), inner)
          && (!attempt.getCatches().isEmpty()
              || (TreePaths.isWithin(second.site(), attempt) && mayFail(first.site())))) {
        return true;
      }
      inner = outer;
    }
    return false;
  }

  private boolean mayFail(TreePath pass) {
    return TreePaths.contains(
        pass,
        path ->
            path.getLeaf() instanceof ThrowTree
                || (Call.at(path) != null && Access.of(Call.at(path)) == null));
  }

  private boolean mayRewindBetween(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    for (Effect<Use> rewind : all) {
      if (rewind.kind() == Use.REWINDS
          && (rewind.site().getLeaf() == first.site().getLeaf()
              || rewind.site().getLeaf() == second.site().getLeaf()
              || (body.isLambda() && first == second)
              || flow()
                  .after(ends(first))
                  .overAllPaths()
                  .via(ends(rewind))
                  .reaches(starts(second)))) {
        return true;
      }
    }
    return false;
  }

  /** Code that reads piece by piece may drain in one branch, and still ask for what is left. */
  private boolean takesTheRest(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    for (Effect<Use> piece : all) {
      if (piece == first
          || (piece.kind() != Use.ADVANCES && piece.kind() != Use.SEARCHES)
          || isStepOfLoop(piece)) {
        continue;
      }
      if (piece.site().getLeaf() == first.site().getLeaf()) {
        if (ExclusiveConditions.areInHelper(first)) {
          return true;
        }
      } else if (sharesLoop(piece, first) && (first == second || canBypass(first, second))) {
        return true;
      }
    }
    return false;
  }

  private static boolean sharesLoop(Effect<Use> piece, Effect<Use> first) {
    TreePath repeater = TreePaths.enclosingLoopOrLambda(first.site());
    return repeater != null && TreePaths.isWithin(piece.site(), repeater);
  }

  /** An open-ended loop that is no retry may be waiting for an unknown source to grow. */
  private boolean polls(Effect<Use> drain) {
    TreePath loop = TreePaths.enclosingLoopOrLambda(drain.site());
    if (loop == null || drain.target().last().view() == View.CURSOR) {
      return false;
    }
    Tree tree = loop.getLeaf();
    TreePath test = TreePaths.loopCondition(loop);
    boolean bounded =
        tree instanceof EnhancedForLoopTree
            || tree instanceof LambdaExpressionTree
            || (tree instanceof ForLoopTree counted && !counted.getUpdate().isEmpty())
            || UseAnalysis.loopTest(loop) != null
            || (test != null
                && test.getLeaf() instanceof BinaryTree
                && SingleIteration.dependsOnRound(test, loop, null));
    TreePath attempt = ASTHelpers.findPathFromEnclosingNodeToTopLevel(drain.site(), TryTree.class);
    boolean retries =
        attempt != null
            && TreePaths.isWithin(attempt, tree)
            && !JumpTargets.leaving(new TreePath(attempt, ((TryTree) attempt.getLeaf()).getBlock()))
                .isEmpty();
    return !bounded && !retries;
  }

  /** Whether the second use goes on from where the search stopped, as it may well be meant to. */
  private boolean resumesSearch(Effect<Use> search, Effect<Use> second) {
    if (search == second && ResumedSearch.looksUpEachElement(search, body)) {
      return false;
    }
    Call call = Call.at(search.site());
    if (!search.isDirect()
        || (call != null && !ResumedSearch.isQuestion(call))
        || (search == second && body.isLambda())) {
      return true;
    }
    Search afterMatch =
        call == null
            ? flow().after(flow().nodesFor(UseAnalysis.earlyExits(search.site())))
            : flow().after(call.tree()).assuming(answer(call, /* exhausted= */ false));
    return afterMatch.stoppingAt(super.renewals(search)).reaches(starts(second));
  }

  /** Whether a step belongs to a loop over the same iterator, which is the use that counts. */
  private boolean isStepOfLoop(Effect<Use> use) {
    Effect<Use> step = use.origin();
    for (TreePath loop = TreePaths.enclosingLoopOrLambda(step.site());
        loop != null;
        loop = TreePaths.enclosingLoopOrLambda(loop)) {
      Call test = UseAnalysis.loopTest(loop);
      if (test != null
          && asksAbout(test, step.target())
          && !TreePaths.isLoop(step.site().getLeaf())) {
        return true;
      }
    }
    return false;
  }

  /** Tests of an iterator drain it, and then check that the next step fails or finds nothing. */
  private boolean expectsFailure(Effect<Use> use) {
    for (TreePath each = use.site(); each.getLeaf() != body.tree(); each = each.getParentPath()) {
      Call call = Call.at(each);
      if (each.getLeaf() instanceof AssertTree
          || (call != null && call.name().matches("(assert|check|expect|verify).*"))
          || (each.getLeaf() instanceof TryTree attempt
              && attempt.getCatches().stream()
                  .anyMatch(
                      handler ->
                          Supertypes.of(unit)
                              .is(
                                  getType(handler.getParameter()),
                                  "java.util.NoSuchElementException")))) {
        return true;
      }
    }
    return use.site().getParentPath().getLeaf() instanceof ExpressionStatementTree
        && use.isDirect()
        && !TreePaths.isLoop(use.site().getLeaf());
  }
}
