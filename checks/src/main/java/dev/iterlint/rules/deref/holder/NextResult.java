package dev.iterlint.rules.deref.holder;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Content;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IteratorLoop;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the expression for the element that an iterator was mistaken for. */
public final class NextResult {
  private NextResult() {}

  /** The innermost loop around a mention of an iterator that runs while that has more. */
  public static @Nullable IteratorLoop loopOver(Place iterator) {
    for (Place each = iterator; each != null; each = each.up()) {
      IteratorLoop loop = each.isLoop() ? IteratorLoop.at(each) : null;
      if (loop != null && Identity.same(iterator, loop.iterator())) {
        return loop;
      }
    }
    return null;
  }

  /** The local that holds this round's element, or the round's first and only {@code next()}. */
  public static Optional<String> of(Place iterator, Content content) {
    SourceUnit unit = iterator.unit();
    IteratorLoop loop = loopOver(iterator);
    if (loop == null || !iterator.isWithin(loop.body())) {
      return Optional.empty();
    }
    List<Place> steps = loop.nextCalls();
    List<Guard> guards = Guard.between(iterator, loop.body());
    if (steps.isEmpty()) {
      return guards.isEmpty() && isOnlyStep(iterator, loop)
          ? Optional.of(iterator.source() + "." + content.accessor() + "()")
          : Optional.empty();
    }
    // After a further hasNext(), the following element is as likely meant as the current one.
    if (steps.size() > 1 || guards.stream().anyMatch(guard -> asksForMore(guard, iterator))) {
      return Optional.empty();
    }
    Place declaration = steps.get(0).user();
    if (!(declaration.tree() instanceof VariableTree local)
        || unit.end(local) > iterator.start()
        || !iterator.isWithin(declaration.up())
        || !unit.writes(getSymbol(local)).isEmpty()) {
      return Optional.empty();
    }
    Call user = Call.using(iterator);
    return user != null && isUnfit(getSymbol(local), user)
        ? Optional.empty()
        : Optional.of(local.getName().toString());
  }

  /** The local is the other side already, or is a primitive that would change the call. */
  private static boolean isUnfit(VarSymbol local, Call user) {
    boolean compares = Lookup.of(user) != null;
    return (compares
            && user.unit().uses(local).stream()
                .anyMatch(
                    use ->
                        use.user().tree() == user.tree() || Objects.equals(use, user.receiver())))
        || (local.type.isPrimitive()
            && (Role.REMOVE.matches(user)
                || Lookup.of(user) == Lookup.EQUALS
                || Naming.TO_STRING.matches(user)));
  }

  public static boolean asksForMore(Guard guard, Place iterator) {
    Call test = Call.at(guard.test());
    return guard.answer()
        && test != null
        && Access.HAS_NEXT.matches(test)
        && Identity.same(iterator, test.receiver());
  }

  /** Whether nothing else in the loop could move the iterator, and this runs once a round. */
  private static boolean isOnlyStep(Place iterator, IteratorLoop loop) {
    VarSymbol variable = iterator.variable();
    Place repeater = iterator.enclosingLoopOrLambda();
    if (variable == null
        || Variables.isField(variable)
        || repeater == null
        || repeater.tree() != loop.path().tree()) {
      return false;
    }
    for (Place use : iterator.unit().uses(variable)) {
      Call call = Call.on(use);
      boolean staysPut =
          call != null && (Access.HAS_NEXT.matches(call) || Role.REMOVE.matches(call));
      if (use.tree() != iterator.tree() && !staysPut && use.isWithin(loop.path())) {
        return false;
      }
    }
    return true;
  }
}
