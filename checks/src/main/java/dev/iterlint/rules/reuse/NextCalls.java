package dev.iterlint.rules.reuse;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.sun.source.tree.ExpressionTree;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Trait;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls in one body that take an element from one iterator. */
public record NextCalls(AccessPath cursor, List<Call> calls) {
  /** The steps of each iterator that has several. */
  static List<NextCalls> in(Body body) {
    ListMultimap<AccessPath, Call> byCursor =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Place step : body.find(Place::isInvocation)) {
      Place cursor = Access.NEXT.receiverAt(step);
      if (cursor != null && !Trait.READS_FIELDS.isShownBy(cursor)) {
        byCursor.put(Identity.of(cursor), requireNonNull(Call.at(step)));
      }
    }
    return byCursor.keySet().stream()
        .map(cursor -> new NextCalls(cursor, byCursor.get(cursor)))
        .filter(steps -> steps.calls().size() > 1)
        .toList();
  }

  /** The {@code hasNext()} under which a step stands. */
  public @Nullable Place guardOf(Call step) {
    for (Guard guard : Guard.at(step.path())) {
      if (guard.showsMoreIn(asked -> cursor.equals(Identity.of(asked)))) {
        return guard.test();
      }
    }
    return null;
  }

  /** The other steps under the same {@code hasNext()}. */
  List<Call> underSameTest(Call first) {
    Place guard = guardOf(first);
    List<Call> others = new ArrayList<>(calls);
    others.removeIf(other -> guard == null || other.equals(first) || !isUnderTest(other, guard));
    return others;
  }

  /** Those of them that can follow before the iterator is asked again, or moved back. */
  public List<Call> following(Call first) {
    Search onward =
        Flow.after(first.path())
            .stoppingAt(this::interrupts)
            .stoppingAt(Rebinding.of(first.unit()).ends(cursor));
    return underSameTest(first).stream()
        .filter(other -> onward.reachesAny(List.of(other.path())))
        .toList();
  }

  private boolean isUnderTest(Call step, Place guard) {
    Place loop = step.path().enclosingLoopOrLambda();
    return guard.equals(guardOf(step)) && (loop == null || guard.isWithin(loop));
  }

  /** Whether a node asks the iterator, moves it back, or hands it to other code. */
  public boolean interrupts(Node node) {
    Call call =
        node.kind() == Node.Kind.EVALUATED && node.tree() instanceof ExpressionTree
            ? Call.at(node.path())
            : null;
    return call != null
        && !Access.NEXT.matches(call)
        && Consumption.of(call) != Consumption.WRITES
        && call.operands().stream().anyMatch(operand -> Identity.of(operand).equals(cursor));
  }
}
