package dev.iterlint.rules.deref.holder.quiet;

import static java.util.Objects.requireNonNullElse;

import dev.iterlint.model.Classes;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.program.Callees;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream of Optionals may hold nulls, or its later stages cope with the empty ones.
 *
 * <pre>{@code
 * return keys.stream().map(cache::get)
 *     .filter(Objects::nonNull)
 *     .count();
 * }</pre>
 */
public final class NullTestIsMeant {
  private NullTestIsMeant() {}

  public static boolean applies(Call filter) {
    return mayMeetNull(filter) || copesWithEmpty(filter);
  }

  /** A lookup in a map of Optionals gives null for a missing key, and some code returns null. */
  private static boolean mayMeetNull(Call filter) {
    Pipeline pipeline = Pipeline.endingAt(filter.path());
    Place producer = requireNonNullElse(pipeline.source(), pipeline.head());
    for (Pipeline.Stage stage : pipeline.stages()) {
      if (stage.operation() == StreamOperation.MAPS) {
        producer = requireNonNullElse(stage.call().argument(0), producer);
      }
    }
    Place code = producer.constantDefinition();
    List<Place> values = new ArrayList<>(List.of(code));
    for (Call call : Call.allIn(code)) {
      Body callee = Callees.body(call);
      values.addAll(callee == null ? List.of(call.path()) : callee.results());
    }
    return values.stream()
        .anyMatch(
            value ->
                looksUpOptional(Call.at(value))
                    || Role.NULL_IF_NONE.matches(Call.at(value))
                    || value.contains(each -> each.isNull() && !each.user().isBinary()));
  }

  private static boolean looksUpOptional(@Nullable Call call) {
    Operand map =
        call == null || Lookup.of(call) != Lookup.KEY ? null : Operand.of(call, Operand.RECEIVER);
    return call != null
        && map != null
        && call.unit().isA(Lookup.VALUE.comparedType(map.type(), call.unit()), Classes.OPTIONAL);
  }

  /** Whether later stages deal with empty Optionals, or hand them on for other code to do so. */
  private static boolean copesWithEmpty(Call filter) {
    // Optionals that a function has just made are never null, whatever becomes of them.
    boolean isJustMade = Pipeline.endingAt(filter.path()).has(Role.MAP_EACH);
    for (Call stage = Call.on(filter.path()); stage != null; stage = Call.on(stage.path())) {
      for (Place argument : stage.arguments()) {
        for (Call call : Call.allIn(argument)) {
          if (Classes.isOptional(call.method().owner)) {
            return Role.COPE_WITH_ABSENCE.matches(call) || call.arity() > 0;
          }
        }
      }
      StreamOperation operation = StreamOperation.of(stage);
      if (operation == null || operation == StreamOperation.MAPS || operation.runs()) {
        return !(Role.COUNT.matches(stage) || Role.FIND.matches(stage) || isJustMade);
      }
    }
    return !isJustMade;
  }
}
