package dev.iterlint.effects;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;

/** Sees through the lazy wrappers around an iterator, the file's own included. */
public final class Wrappers {
  private static final int DEEPEST = 12;

  /**
   * An iterator that reading a wrapper reads.
   *
   * @param wholly whether it is drained when the wrapper is
   */
  public record Wrapped(Place cursor, boolean wholly) {}

  private final List<Wrapped> found = new ArrayList<>();

  private Wrappers() {}

  /** The expression itself if it is an iterator, and then the iterators under it. */
  public static List<Wrapped> unwrap(Place expression) {
    Wrappers wrappers = new Wrappers();
    wrappers.follow(expression, true, DEEPEST);
    return wrappers.found;
  }

  private void follow(Place expression, boolean wholly, int depth) {
    Place bare = expression.bare();
    if (SingleUse.of(bare) == SingleUse.CURSOR) {
      found.add(new Wrapped(bare, wholly));
    }
    if (depth == 0) {
      return;
    }
    VarSymbol local = bare.variable();
    Place value = bare.unit().onlyValue(local);
    Call call = Call.at(bare);
    if (local != null && value != null) {
      followLocal(local, bare, value, wholly, depth - 1);
    } else if (bare.isLambda() && bare.isA(Classes.ITERABLE)) {
      followResult(new Body(bare), wholly, depth - 1);
    } else if (call != null && !call.isReference()) {
      followCall(call, wholly, depth - 1);
    }
  }

  private void followLocal(VarSymbol local, Place use, Place value, boolean wholly, int depth) {
    // An Iterable or stream that is used twice is the mistake itself, not the iterator under it.
    if (SingleUse.of(use) != SingleUse.CURSOR && use.unit().uses(local).size() > 1) {
      return;
    }
    int known = found.size();
    follow(value, wholly, depth);
    found
        .subList(known, found.size())
        .removeIf(
            inner -> {
              AccessPath object = Identity.of(inner.cursor());
              return object.last().site() == inner.cursor().tree()
                  || Rebinding.happensBetween(value.up(), List.of(use), object);
            });
  }

  private void followResult(Body body, boolean wholly, int depth) {
    List<Place> results = body.results();
    if (results.size() == 1 && body.code().statements().size() == 1) {
      follow(results.get(0), wholly, depth);
    }
  }

  private void followCall(Call call, boolean wholly, int depth) {
    Consumption consumption = Consumption.of(call);
    StreamOperation operation = StreamOperation.of(call);
    Place receiver = call.receiver();
    Body helper = Callees.body(call);
    if (consumption == Consumption.WRAPS || consumption == Consumption.WRAPS_PART) {
      for (Place operand : call.operands()) {
        if (SingleUse.of(operand) == SingleUse.CURSOR) {
          follow(operand, wholly && consumption == Consumption.WRAPS, depth);
        }
      }
    } else if (helper != null) {
      followHelper(call, helper, wholly, depth);
    } else if (receiver != null && operation != null && operation.isIntermediate()) {
      follow(receiver, wholly && operation != StreamOperation.TRUNCATES, depth);
    } else if (receiver != null
        && (Role.GET_ITERATOR.matches(call) || Role.GET_SPLITERATOR.matches(call))) {
      follow(receiver, wholly, depth);
    }
  }

  private void followHelper(Call call, Body helper, boolean wholly, int depth) {
    if (call.arguments().stream().noneMatch(argument -> SingleUse.of(argument) != null)) {
      return;
    }
    Wrappers inside = new Wrappers();
    inside.followResult(helper, wholly, depth / 2);
    for (Wrapped inner : inside.found) {
      Place argument = call.argument(helper.parameters().indexOf(inner.cursor().variable()));
      if (argument != null) {
        follow(argument, inner.wholly(), depth);
      }
    }
  }
}
