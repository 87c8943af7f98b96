package dev.iterlint.traversal;

import com.sun.source.tree.Tree;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Trait;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.HashSet;
import java.util.Set;

/** Whether collecting an iterator or stream would never end, as far as the file shows. */
public final class Endless {

  private final Set<Tree> seen = new HashSet<>();

  private Endless() {}

  public static boolean mayBe(Place expression) {
    return new Endless().follow(expression);
  }

  private boolean follow(Place expression) {
    return Origins.of(expression).sources().stream()
        .anyMatch(source -> seen.add(source.tree()) && isEndless(source));
  }

  private boolean isEndless(Place source) {

    Call call = Call.at(source);
    if (call == null) {
      return Body.resultsOf(source).stream().anyMatch(this::follow);
    }
    StreamOperation operation = StreamOperation.of(call);
    if (operation == StreamOperation.TRUNCATES || Consumption.of(call) == Consumption.WRAPS_PART) {
      return false;
    }
    for (Place operand : call.operands()) {
      boolean isHuge =
          operand.constant() instanceof Number bound && bound.longValue() >= Integer.MAX_VALUE;
      boolean hasElements = SingleUse.of(operand) != null || operand.isA(Classes.ITERABLE);
      if ((isHuge && Role.RANGE.matches(call)) || (hasElements && follow(operand))) {
        return true;
      }
    }
    return operation == StreamOperation.ENDLESS_SOURCE
        || Trait.ENDLESS.isShownBy(source)
        || (call.isConstructor() && alwaysHasNext(call));
  }

  private static boolean alwaysHasNext(Call constructor) {
    Body test = Callees.declaredBy(constructor.method().owner, "hasNext", constructor.unit());
    return test != null
        && test.results().stream().allMatch(result -> Boolean.TRUE.equals(result.constant()));
  }
}
