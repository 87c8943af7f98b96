package dev.iterlint.rules.reuse;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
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
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The calls in one body that take an element from one iterator. */
public record NextCalls(AccessPath cursor, List<Call> calls, SourceUnit unit) {
  /** The steps of each iterator that has several. */
  static List<NextCalls> in(Body body) {
    Map<AccessPath, NextCalls> byCursor = new LinkedHashMap<>();
    for (Place path : body.find(tree -> tree instanceof MethodInvocationTree)) {
      Call call = Call.at(path);
      Place receiver = call == null ? null : call.receiver();

      if (call != null
          && Access.NEXT.matches(call)
          && receiver != null
          && !Trait.READS_FIELDS.isShownBy(receiver)) {
        byCursor
            .computeIfAbsent(
                Identity.of(receiver),
                cursor -> new NextCalls(cursor, new ArrayList<>(), body.unit()))
            .calls()
            .add(call);
      }
    }
    return byCursor.values().stream().filter(steps -> steps.calls().size() > 1).toList();
  }

  /** The {@code hasNext()} under which a step stands. */
  public @Nullable Place guardOf(Call step) {
    for (Guard guard : Guard.at(step.path())) {
      if (guard.answer() && isTest(guard.test())) {
        return guard.test();
      }
    }
    return null;
  }

  /** The other steps under the same {@code hasNext()}. */
  List<Call> underSameTest(Call first) {
    Place guard = guardOf(first);
    List<Call> others = new ArrayList<>();
    for (Call other : calls) {
      if (guard != null && !other.equals(first) && isUnderTest(other, guard)) {
        others.add(other);
      }
    }
    return others;
  }

  /** Those of them that can follow before the iterator is asked again, or moved back. */
  public List<Call> following(Call first) {
    Flow flow = Flow.around(first.path());
    Search onward =
        flow.after(first.tree())
            .stoppingAt(this::interrupts)
            .stoppingAt(Rebinding.of(unit).ends(cursor));
    return underSameTest(first).stream()
        .filter(other -> onward.reaches(flow.nodes(other.tree())))
        .toList();
  }

  private boolean isUnderTest(Call step, Place guard) {
    Place own = guardOf(step);
    Place loop = step.path().enclosingLoopOrLambda();
    return Objects.equals(own, guard) && (loop == null || guard.isWithin(loop));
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

  private boolean isTest(Place test) {
    Call call = Call.at(test);
    return call != null && Access.HAS_NEXT.matches(call) && cursor.equals(Identity.receiver(call));
  }
}
