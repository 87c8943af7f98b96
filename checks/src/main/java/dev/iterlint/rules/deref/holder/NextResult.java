package dev.iterlint.rules.deref.holder;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Content;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IteratorLoop;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the expression for the element that an iterator was mistaken for. */
public final class NextResult {
  private NextResult() {}

  /** The innermost loop around a mention of an iterator that runs while that has more. */
  public static @Nullable IteratorLoop loopOver(TreePath iterator) {
    for (TreePath each = iterator; each != null; each = each.getParentPath()) {
      IteratorLoop loop = TreePaths.isLoop(each.getLeaf()) ? IteratorLoop.at(each) : null;
      if (loop != null && Identity.same(iterator, loop.iterator())) {
        return loop;
      }
    }
    return null;
  }

  /** The local that holds this round's element, or the round's first and only {@code next()}. */
  public static Optional<String> of(TreePath iterator, Content content) {
    SourceUnit unit = SourceUnit.of(iterator);
    IteratorLoop loop = loopOver(iterator);
    if (loop == null || !TreePaths.isWithin(iterator, loop.body())) {
      return Optional.empty();
    }
    List<TreePath> steps = loop.nextCalls();
    List<Guard> guards = Guard.between(iterator, loop.body());
    if (steps.isEmpty()) {
      return guards.isEmpty() && isOnlyStep(iterator, loop)
          ? Optional.of(unit.source(iterator) + "." + content.accessor() + "()")
          : Optional.empty();
    }
    // After a further hasNext(), the following element is as likely meant as the current one.
    if (steps.size() > 1 || guards.stream().anyMatch(guard -> asksForMore(guard, iterator))) {
      return Optional.empty();
    }
    TreePath declaration = TreePaths.parent(steps.get(0));
    if (!(declaration.getLeaf() instanceof VariableTree local)
        || unit.end(local) > unit.start(iterator)
        || !TreePaths.isWithin(iterator, declaration.getParentPath())
        || !unit.variables().writes(getSymbol(local)).isEmpty()) {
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
            && user.unit().variables().uses(local).stream()
                .anyMatch(
                    use ->
                        TreePaths.parent(use).getLeaf() == user.tree()
                            || TreePaths.areOne(use, user.receiver())))
        || (local.type.isPrimitive()
            && (Role.REMOVE.matches(user)
                || Lookup.of(user) == Lookup.EQUALS
                || Naming.TO_STRING.matches(user)));
  }

  public static boolean asksForMore(Guard guard, TreePath iterator) {
    Call test = Call.at(guard.test());
    return guard.answer()
        && test != null
        && Access.HAS_NEXT.matches(test)
        && Identity.same(iterator, test.receiver());
  }

  /** Whether nothing else in the loop could move the iterator, and this runs once a round. */
  private static boolean isOnlyStep(TreePath iterator, IteratorLoop loop) {
    VarSymbol variable = Variables.named(iterator);
    TreePath repeater = TreePaths.enclosingLoopOrLambda(iterator);
    if (variable == null
        || Variables.isField(variable)
        || repeater == null
        || repeater.getLeaf() != loop.path().getLeaf()) {
      return false;
    }
    for (TreePath use : SourceUnit.of(iterator).variables().uses(variable)) {
      Call call = Call.on(use);
      boolean staysPut =
          call != null && (Access.HAS_NEXT.matches(call) || Role.REMOVE.matches(call));
      if (use.getLeaf() != iterator.getLeaf()
          && !staysPut
          && TreePaths.isWithin(use, loop.path())) {
        return false;
      }
    }
    return true;
  }
}
