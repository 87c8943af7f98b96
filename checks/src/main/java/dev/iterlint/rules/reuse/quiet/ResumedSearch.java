package dev.iterlint.rules.reuse.quiet;

import com.google.errorprone.util.Reachability;
import com.sun.source.tree.StatementTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.rules.reuse.UseNodes;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Callbacks;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A search stops at its match, and the next use is meant to go on from there.
 *
 * <pre>{@code
 * while (lines.hasNext()) {
 *   if (lines.next().isEmpty()) break;
 * }
 * }</pre>
 */
public final class ResumedSearch {
  private ResumedSearch() {}

  public static boolean applies(Effect<Use> search, Effect<Use> second, Predicate<Node> renewals) {
    Body body = search.site().body();
    if (search.kind() != Use.SEARCHES
        || (search.equals(second) && looksUpEachElement(search, body))) {
      return false;
    }
    Call call = Call.at(search.site());
    if (!search.isDirect()
        || (call != null && !call.returns(TypeTag.BOOLEAN))
        || (search.equals(second) && body.isLambda())) {
      return true;
    }
    Flow flow = Flow.of(body);
    Search afterMatch =
        call == null
            ? flow.afterAny(JumpTargets.earlyExits(search.site()))
            : flow.after(call.tree()).assuming(UseAnalysis.answerOf(call, /* exhausted= */ false));
    return afterMatch.stoppingAt(renewals).reaches(UseNodes.starts(second));
  }

  /** A lookup by equality for each element of something else must start afresh, unlike a merge. */
  private static boolean looksUpEachElement(Effect<Use> search, Body body) {
    Place outer = search.site().enclosingLoopOrLambda();
    Place origin = search.origin().site();
    Call call = Call.at(origin);
    boolean checksSubsequence =
        body.isLambda() && Role.ALL_MATCH.matches(Callbacks.repeating(body.path()));
    if (outer == null
        || checksSubsequence
        || (call != null
            && !call.returns(TypeTag.BOOLEAN)
            && !body.isLambda()
            && !JumpTargets.earlyExits(outer).isEmpty())
        || origin.contains(ResumedSearch::comparesOrder)
        || joinsSortedInput(search, outer)
        || (!search.isDirect() && search.site().isStatement())) {
      return false;
    }
    if (call != null || !search.isDirect()) {
      return dependsOn(outer, search.site(), search.site()) && (call != null || onlyLooks(origin));
    }
    return onlyLooks(origin)
        && JumpTargets.earlyExits(origin).stream()
            .allMatch(
                exit ->
                    Guard.between(exit, origin).stream()
                        .anyMatch(guard -> dependsOn(outer, guard.test(), origin)));
  }

  /** Two inputs in the same order are joined in one pass; a name that says so is enough. */
  private static boolean joinsSortedInput(Effect<Use> search, Place outer) {
    Traversal keys = Traversal.at(outer.isLambda() ? outer.user() : outer);
    // A sorted set on the searched side alone is as likely there for its lookups.
    if (keys != null && Origins.of(keys.source()).anySeenIs(Trait.SORTED)) {
      return true;
    }
    List<Place> inputs = References.leadingTo(search);
    if (keys != null) {
      inputs.add(keys.source());
    }
    return inputs.stream()
        .flatMap(
            input ->
                Stream.concat(
                    Stream.of(input),
                    Dependencies.of(input, search.site().outermostMember()).stream()))
        .anyMatch(ResumedSearch::wasSorted);
  }

  private static boolean wasSorted(Place input) {
    VarSymbol variable = input.variable();
    return input.definition().contains(each -> each.isInvocation() && Trait.SORTED.isShownBy(each))
        || (variable != null
            && (Naming.SORTED.matches(variable.name)
                || input.unit().uses(variable).stream()
                    .anyMatch(other -> Role.SORT.matches(Call.using(other)))));
  }

  /** Whether code reads something that varies in the outer loop, and not just in the search. */
  private static boolean dependsOn(Place outer, Place code, Place search) {
    return code.variables().stream()
        .anyMatch(
            variable ->
                Variables.variesIn(variable, outer) && !Variables.isDeclaredIn(variable, search));
  }

  private static boolean comparesOrder(Place path) {
    return switch (path.kind()) {
      case LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL -> true;
      default -> Naming.ORDER.matches(Call.at(path));
    };
  }

  /** Whether a loop does nothing with the elements that do not match. */
  private static boolean onlyLooks(Place loop) {
    for (Place statement : loop.loopBody().statements()) {
      Place branch = statement.onlyBranch();
      boolean leavesOnMatch =
          branch != null && !Reachability.canCompleteNormally((StatementTree) branch.tree());
      if (!leavesOnMatch && !statement.isDeclaration()) {
        return false;
      }
    }
    return true;
  }
}
