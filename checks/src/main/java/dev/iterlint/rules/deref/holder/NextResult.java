package dev.iterlint.rules.deref.holder;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.Grade;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Content;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.TextUses;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IteratorLoop;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The expression for the element that an iterator was mistaken for. */
public record NextResult(String text, Grade grade) {

  /** The innermost loop around a reference to an iterator that runs while that has more. */
  public static @Nullable IteratorLoop loopOver(Place iterator) {
    for (Place each = iterator; each != null; each = each.up()) {
      IteratorLoop loop = each.isLoop() ? IteratorLoop.at(each) : null;
      if (loop != null && Identity.same(iterator, loop.iterator())) {
        return loop;
      }
    }
    return null;
  }

  /** The local that holds this round's element or, failing that, a {@code next()}. */
  public static Optional<NextResult> of(Place iterator, Content content) {
    IteratorLoop loop = loopOver(iterator);
    String step = iterator.source() + "." + content.accessor() + "()";
    boolean isInLoop = loop != null && iterator.isWithin(loop.body());
    // After a further hasNext(), the following element is as likely meant as the current one.
    if ((loop != null && isInLoop ? Guard.between(iterator, loop.body()) : Guard.at(iterator))
        .stream().anyMatch(guard -> asksForMore(guard, iterator))) {
      return Optional.of(new NextResult(step, Grade.SUGGESTED));
    }
    if (loop == null || !isInLoop) {
      return Optional.empty();
    }
    List<Place> steps = loop.nextCalls();
    if (steps.isEmpty()) {
      return Guard.between(iterator, loop.body()).isEmpty() && isOnlyStep(iterator, loop)
          ? Optional.of(new NextResult(step, Grade.SURE))
          : Optional.empty();
    }
    Place declaration = steps.get(0).user();
    VarSymbol local = declaration.isDeclaration() ? declaration.declared() : null;
    Call user = Call.using(iterator);
    boolean holdsElement =
        local != null
            && declaration.precedes(iterator)
            && iterator.isWithin(declaration.up())
            && iterator.unit().writes(local).isEmpty()
            && (user == null || !isUnfit(local, user));
    return holdsElement
        ? Optional.of(
            new NextResult(
                declaration.declared().name.toString(),
                Grade.sureIf(
                    steps.size() == 1
                        && (TextUses.isText(iterator)
                            || iterator
                                .unit()
                                .haveSameErasure(
                                    iterator
                                        .unit()
                                        .types()
                                        .boxedTypeOrType(declaration.declared().type),
                                    content.type()))
                        && !mayMeanFollowing(declaration.declared(), iterator, loop))))
        : Optional.empty();
  }

  /** The local is the other side already, or is a primitive that would change the call. */
  private static boolean isUnfit(VarSymbol local, Call user) {
    boolean compares = Lookup.of(user) != null;
    return (compares
            && user.unit().uses(local).stream()
                .anyMatch(use -> use.user().equals(user.path()) || use.equals(user.receiver())))
        || (local.type.isPrimitive()
            && (Role.REMOVE.matches(user)
                || Lookup.of(user) == Lookup.EQUALS
                || Naming.TO_STRING.matches(user)));
  }

  /**
   * Where the element is in the text already, gets a neighbour, or has been recognised by a test,
   * its successor may be meant.
   */
  private static boolean mayMeanFollowing(VarSymbol element, Place iterator, IteratorLoop loop) {
    Place arm = iterator.enclosing(Tree.Kind.CASE);
    return (TextUses.isText(iterator)
            && (iterator.unit().uses(element).stream().anyMatch(TextUses::isText)
                || requireNonNull(iterator.statement()).isDeclaration()
                || requireNonNull(iterator.statement()).variables().contains(element)))
        || Guard.between(iterator, loop.body()).stream()
            .anyMatch(
                guard ->
                    (guard.answer() || !guard.equalSides().isEmpty())
                        && guard.test().variables().contains(element))
        || (arm != null && arm.isWithin(loop.body()));
  }

  static boolean asksForMore(Guard guard, Place iterator) {
    return guard.showsMoreIn(asked -> Identity.same(iterator, asked));
  }

  /** Whether nothing else in the loop could move the iterator, and this runs once per iteration. */
  private static boolean isOnlyStep(Place iterator, IteratorLoop loop) {
    VarSymbol local = iterator.local();
    if (local == null || !loop.path().equals(iterator.enclosingLoopOrLambda())) {
      return false;
    }
    return iterator.unit().uses(local).stream()
        .filter(use -> !use.equals(iterator) && use.isWithin(loop.path()))
        .map(Call::on)
        .allMatch(call -> Access.HAS_NEXT.matches(call) || Role.REMOVE.matches(call));
  }
}
