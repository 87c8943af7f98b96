package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a loop that removes at its index needs that index for. */
public record IndexUses(IndexLoop loop, List<Effect<Change>> removals) {

  private static final int DEEPEST_HELPER = 4;

  public static boolean removesAtIndex(Effect<Change> change, IndexLoop loop) {
    AccessPath index = AccessPath.variable(loop.index());
    AccessPath operand = change.operand(0);
    if (change.kind() == Change.REMOVES_AT) {
      return index.equals(operand);
    }
    Traversal traversal = Traversal.at(loop.path());
    return change.kind() == Change.REMOVES
        && (change.target().element(index).equals(operand)
            || (traversal != null && traversal.elements().contains(operand)));
  }

  /**
   * Whether the index only finds elements that move up together, so that a step back repeats no
   * test.
   */
  boolean onlyFindElements() {
    return loop.path().unit().uses(loop.index()).stream()
        .allMatch(
            use ->
                loop.increments().stream().anyMatch(use::isWithin)
                    || (use.isOverwritten() && use.precedes(loop.body()))
                    || (use.isWithin(loop.path()) && findsElement(use, 0)));
  }

  /**
   * Whether each removal depends on a test, and the round then leaves the list alone. A loop that
   * goes on to its neighbours, or that removes in every round, may be reading pairs.
   */
  boolean removeAsAFilterDoes() {
    List<Place> accesses =
        loop.body()
            .find(
                each ->
                    Role.AT_POSITION.matches(Call.invocationAt(each))
                        && Identity.same(loop.source(), Call.receiverAt(each))
                        && removals.stream().noneMatch(removal -> removal.site().equals(each)));
    return accesses.stream()
            .allMatch(
                access ->
                    Change.of(Call.at(access)) == null
                        || Integer.valueOf(0)
                            .equals(
                                loop.offsetOf(requireNonNull(Call.at(access)).arguments().get(0))))
        && removals.stream()
            .allMatch(
                removal ->
                    isTested(removal)
                        && !Flow.after(removal.site())
                            .whileUnchanged(loop.index())
                            .reachesAny(accesses)
                        && !canBeCutShort(removal.site())
                        && !removal.hasReassignedOperand(loop.index()));
  }

  /**
   * Whether the element decides. A single character that is dropped may be an escape for the next.
   */
  private boolean isTested(Effect<Change> removal) {
    boolean holdsCharacters =
        ElementTypes.of(loop.source()).stream()
            .anyMatch(
                type -> loop.path().unit().isA(type, "java.lang.Character", "java.lang.Byte"));
    List<Guard> guards =
        removal.chain().stream()
            .flatMap(step -> Guard.between(step.site(), loop.body()).stream())
            .toList();
    MethodSymbol method = loop.path().body().method();
    return guards.stream().anyMatch(this::looksAtElement)
        && (removals.size() > 1
            || guards.stream()
                .flatMap(guard -> guard.equalSides().stream())
                .noneMatch(
                    side -> side.constant() instanceof String text && Naming.OPTION.matches(text)))
        && (method == null || !Naming.ESCAPING.matches(method.name))
        && guards.stream()
            .flatMap(guard -> guard.test().variables().stream())
            .noneMatch(variable -> Naming.ESCAPING.matches(variable.name))
        && !(holdsCharacters
            && guards.stream()
                .anyMatch(
                    guard ->
                        guard.equalSides().stream()
                            .anyMatch(
                                side -> side.constant() != null && !Place.isConstant(side, ' '))));
  }

  private boolean looksAtElement(Guard guard) {
    Place test = guard.test();
    return SizeTest.measuredBy(test.isBinary() ? test.right() : null) == null
        && Dependencies.of(test, test.body().code()).stream()
            .anyMatch(
                use ->
                    test.isWithin(loop.body())
                        ? loop.index().equals(use.variable()) && Call.taking(use) != null
                        : test.body().parameters().contains(use.variable()));
  }

  /** Whether a handler in the loop goes on after a failure, which would skip the step back. */
  private boolean canBeCutShort(Place removal) {
    for (Place each = removal; each.isWithin(loop.body()); each = each.up()) {
      if (each.isTryBlock() && !((TryTree) each.up().tree()).getCatches().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the number itself, or what another array has under it, decides about a removal. */
  boolean steerRemoval() {
    return removals.stream()
        .flatMap(removal -> removal.chain().stream())
        .anyMatch(
            step -> {
              VarSymbol index =
                  removals.contains(step)
                      ? loop.index()
                      : step.kind() == Change.REMOVES_AT ? step.operands().get(0).variable() : null;
              return index != null
                  && Guard.between(step.site(), loop.path().up()).stream()
                      .flatMap(guard -> Dependencies.of(guard.test(), loop.path()).stream())
                      .anyMatch(use -> index.equals(use.variable()) && !findsElement(use, 0));
            });
  }

  /** Whether a loop over the same list, around this one or in it, can be at the same element. */
  boolean canMeetItself() {
    List<Traversal> others = new ArrayList<>();
    removals.forEach(removal -> others.addAll(Traversal.around(removal.site())));
    return others.stream()
        .anyMatch(
            other ->
                !other.path().equals(loop.path())
                    && Identity.same(loop.source(), other.collection())
                    && !staysApart(IndexLoop.at(other.path())));
  }

  /**
   * Whether the loop changes the list only by removing at the index, which a step back makes up
   * for.
   */
  boolean changesNothingElse() {
    AccessPath list = Identity.of(loop.source());
    return !Footprint.presumed(loop.body()).exposes(Ownership.of(loop.source()), loop.path())
        && ChangeAnalysis.ofRunning(loop.body()).stream()
            .allMatch(
                change ->
                    !change.collection().equals(list.backing())
                        || change.kind() == Change.OVERWRITES
                        || removesAtIndex(change, loop));
  }

  private boolean staysApart(@Nullable IndexLoop other) {
    if (other == null) {
      return false;
    }
    IndexLoop inner = other.path().isWithin(loop.path()) ? other : loop;
    IndexLoop outer = inner.equals(loop) ? other : loop;
    Place start = loop.path().unit().initializer(inner.index());
    Integer offset = start == null ? null : outer.offsetOf(start);
    return offset != null && offset > 0;
  }

  private boolean findsElement(Place index, int helpers) {
    boolean isShifted =
        index.user().is(Tree.Kind.PLUS, Tree.Kind.MINUS)
            && index.user().right().constant() instanceof Integer;
    Place position = isShifted ? index.user() : index;
    Place user = position.user();
    if (user.isBinary()) {
      return Comparisons.isComparison(user.kind())
          && (user.children().contains(loop.bound())
              || Identity.same(loop.source(), SizeTest.measuredBy(user.right())));
    }
    Call call = Call.taking(position);
    if (call == null) {
      // The start of an inner loop over the rest of the list.
      IndexLoop inner = user.isDeclaration() ? IndexLoop.at(user.up()) : null;
      return inner != null && Identity.same(inner.source(), loop.source());
    }
    Body helper = Callees.body(call);
    if (helper != null) {
      return helpers < DEEPEST_HELPER
          && !isShifted
          && !call.method().isVarArgs()
          && index.unit().uses(helper.parameters().get(call.indexOf(position))).stream()
              .allMatch(use -> findsElement(use, helpers + 1));
    }
    // A loop that reads a neighbour may mean to go pair by pair.
    return Role.AT_POSITION.matches(call)
        && call.indexOf(position) == 0
        && !isShifted
        && losesSameElement(call);
  }

  private boolean losesSameElement(Call access) {
    AccessPath list = Identity.receiver(access);
    Place scope = access.path().isWithin(loop.path()) ? loop.body() : access.path().body().code();
    return Identity.of(loop.source()).equals(list)
        || ChangeAnalysis.ofRunning(scope).stream()
            .anyMatch(change -> change.kind() == Change.REMOVES_AT && change.target().equals(list));
  }
}
