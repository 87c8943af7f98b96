package dev.iterlint.rules.reuse.fix;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Nouns;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.Node;
import dev.iterlint.model.Access;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.reuse.NextCalls;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.rules.reuse.SameElementEvidence;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Repairs a double {@code next()} by keeping the element in a local. */
public final class HoistNextFix {
  private static final String TITLE = "Take the element once";

  private HoistNextFix() {}

  /**
   * Rewrites the first step and all that follow it.
   *
   * @param doubles those of the following steps that are evidently meant as the same element
   */
  public static Optional<Fix> of(
      Call first, List<Call> following, List<Call> doubles, NextCalls steps) {
    for (Call step : steps.calls()) {
      boolean isOwn = step.equals(first) || doubles.contains(step);
      if (!isOwn
          && (following.contains(step)
              ? doubles.stream().noneMatch(other -> SameElementEvidence.isMeant(other, step))
              : steps.following(step).contains(first))) {
        return Optional.empty();
      }
    }
    List<Place> places = new ArrayList<>(following.stream().map(Call::path).toList());
    FixBuilder fix = new FixBuilder(first.path());
    Grade grade =
        Grade.sureIf(
            following.size() == 1
                && areOnlyMoves(first, following.get(0))
                && following.stream()
                    .allMatch(second -> SameElementEvidence.isBeyondDoubt(first, second)));
    VarSymbol holder = SameElementEvidence.holder(first);
    if (holder != null
        && first.unit().onlyValue(holder) != null
        && first.unit().types().isSubtype(holder.type, first.path().type())
        && places.stream().allMatch(place -> Scopes.isVisible(holder, place))) {
      places.forEach(place -> fix.replace(place, holder.name.toString()));
      return fix.build("Use the element that was taken", grade);
    }
    if (bindsInTest(first, following, fix)) {
      return fix.build(TITLE, grade);
    }
    places.add(0, first.path());
    Place anchor = Scopes.statementAheadOf(first.path(), places);
    Place guard = steps.guardOf(first);
    if (anchor == null
        || guard == null
        || guard.isWithin(anchor)
        || anchor.isLoop()
        || !alwaysSteps(anchor, places, steps)) {
      return Optional.empty();
    }
    Type type = first.path().type();
    String name =
        fix.freshName(
            View.of(Call.at(Call.receiverAt(requireNonNull(first.receiver()).definition())))
                    == View.KEYS
                ? "key"
                : Nouns.oneOf(first.receiver(), type),
            Nouns.ofType(type),
            "element");
    fix.insertBefore(anchor, fix.type(type) + " " + name + " = " + fix.source(first.tree()) + ";");
    places.forEach(place -> fix.replace(place, name));
    return fix.build(TITLE, grade);
  }

  /** Whether taking the element ahead of the statement takes none that was left for later. */
  private static boolean alwaysSteps(Place anchor, List<Place> places, NextCalls steps) {
    Flow flow = Flow.around(anchor);
    List<Node> taken = flow.nodesFor(places);
    List<Node> others = flow.nodesFor(steps.calls().stream().map(Call::path).toList());
    boolean[] escapes = {false};
    boolean returns =
        flow.after(flow.starts(anchor))
            .stoppingAt(taken::contains)
            .stoppingAt(
                node -> {
                  escapes[0] |= steps.interrupts(node) || others.contains(node);
                  return escapes[0];
                })
            .reaches(flow.exit());
    return !returns && !escapes[0];
  }

  /**
   * Whether nothing else in the round, its inner loops and lambdas moves the iterator, or removes
   * between the steps.
   */
  private static boolean areOnlyMoves(Call first, Call second) {
    Place round =
        requireNonNullElse(first.path().enclosingLoopOrLambda(), first.path().body().code());
    return References.like(requireNonNull(first.receiver()), first.path().body()).stream()
        .filter(cursor -> cursor.isWithin(round) && !cursor.isOverwritten())
        .map(Call::on)
        .allMatch(
            call ->
                first.equals(call)
                    || second.equals(call)
                    || Access.HAS_NEXT.matches(call)
                    || (Role.REMOVE.matches(call) && second.path().precedes(call.path())));
  }

  /** A test of the class, and casts to it under that test, become one pattern. */
  private static boolean bindsInTest(Call first, List<Call> following, FixBuilder fix) {
    Place test = first.path().user();
    if (!first.unit().targetsAtLeast(16)
        || !(test.tree() instanceof InstanceOfTree match)
        || match.getPattern() != null
        || first.unit().isErasedSubtype(first.path().type(), getType(match.getType()))
        || !following.stream()
            .map(Call::path)
            .allMatch(
                step ->
                    step.user().is(Tree.Kind.TYPE_CAST)
                        && first
                            .unit()
                            .types()
                            .isSameType(step.user().type(), getType(match.getType()))
                        && Guard.at(step).stream()
                            .anyMatch(guard -> guard.answer() && guard.test().equals(test)))) {
      return false;
    }
    String name = fix.freshName(Nouns.ofType(requireNonNull(getType(match.getType()))));
    fix.wrap(test, "", " " + name);
    for (Call step : following) {
      Place cast = step.path().user();
      // The parentheses of an if or a switch are not the cast's.
      boolean ownsParentheses =
          cast.user().tree() instanceof ExpressionTree
              && !cast.user().is(Tree.Kind.SWITCH_EXPRESSION);
      fix.replace(ownsParentheses ? cast.withParentheses() : cast, name);
    }
    return true;
  }
}
