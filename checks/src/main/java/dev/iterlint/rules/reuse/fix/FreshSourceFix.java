package dev.iterlint.rules.reuse.fix;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Flow;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Repairs a second use by making the iterator or stream again, the way it was first made. */
final class FreshSourceFix {
  private FreshSourceFix() {}

  private static final String TITLE = "Start afresh from the source";
  private static final int MOST_REPEATS = 2;

  /** With {@code asSupplier}, a source that is too long to repeat is kept in a function. */
  static Optional<Fix> of(Reuse reuse, Place subject, TraversalGroups groups, boolean asSupplier) {
    SourceUnit unit = subject.unit();
    VarSymbol local = subject.local();
    Place value = local == null ? null : firstValue(local, unit);
    if (local == null
        || value == null
        || groups.startsLate()
        || local.getKind() == ElementKind.RESOURCE_VARIABLE) {
      return Optional.empty();
    }
    boolean isClosed = reuse.first().kind() == Use.CLOSES && unit.writes(local).isEmpty();
    List<TraversalGroups.Group> renewed =
        isClosed ? groups.list() : toRenew(groups, local, value.up());
    if (renewed.isEmpty() || (readsElements(value) && mayAlterElements(reuse))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(subject);
    Source source = new Source(value);

    for (TraversalGroups.Group group : renewed) {
      if (!source.canStandAt(group.start()) || writesDuringOtherTraversal(reuse, group)) {
        return Optional.empty();
      }
    }
    Grade grade =
        Grade.sureIf(
            SecondPass.isEvident(reuse)
                && (renewed.stream().allMatch(group -> group.statement() == null)
                    || groups.list().stream()
                        .noneMatch(group -> seesAssignment(group, local, value.up())))
                && (reuse.all().stream().noneMatch(use -> use.kind() == Use.WRITES)
                    || walksWholeVariable(value))
                && source.givesSameElementsUntil(Iterables.getLast(groups.references())));
    if (asSupplier) {
      return unit.writes(local).isEmpty()
              && unit.uses(local).size() == groups.references().size()
              && groups.list().stream().allMatch(group -> group.statement() == null)
          ? SupplierFix.of(local, value, grade)
          : Optional.empty();
    }
    List<Place> uses = unit.uses(local);
    TraversalGroups.Group first = renewed.get(0);
    boolean replacesAll =
        uses.size() == renewed.stream().mapToInt(group -> group.references().size()).sum()
            && fix.canDelete(value.up());
    Place statement = first.statement();
    if (replacesAll && renewed.size() == 1 && statement != null) {
      fix.move(value.up(), statement);
    } else if (!source.isShort()
        || renewed.size() > MOST_REPEATS
        || (replacesAll && !Layout.commentsAround(value.up()).isEmpty())) {
      return Optional.empty();
    } else {
      renewed.forEach(
          group ->
              TraversalGroups.restart(
                  group, fix.operand(value), /* mayAssign= */ !replacesAll, fix));
      if (replacesAll) {
        fix.delete(value.up());
      }
    }
    return fix.guard(value).build(TITLE, grade);
  }

  /** Whether what the elements hold can decide which of them come, and in what order. */
  private static boolean readsElements(Place value) {
    boolean runsFunction =
        value.contains(
            each ->
                each.isFunction() || (each.variable() != null && Classes.isFunction(each.type())));
    return runsFunction
        || (ElementTypes.of(value).stream().noneMatch(Purity::isDeeplyValue)
            && Call.allIn(value).stream()
                .anyMatch(
                    call ->
                        Role.SORTED.matches(call)
                            || Role.DISTINCT.matches(call)
                            || (Callees.body(call) != null
                                && Identity.of(call.path()).root().kind()
                                    == AccessPath.Kind.RESULT)));
  }

  /** Only then does a second iterator show what the first has written, and no more. */
  private static boolean walksWholeVariable(Place value) {
    Call maker = Call.at(value);
    Place collection = maker == null ? null : maker.receiver();
    return collection != null
        && View.underlying(collection).variable() != null
        && Call.allIn(value).stream().allMatch(call -> call.arity() == 0);
  }

  /**
   * The traversals that need a new object. One may keep the original: the first, or the only one
   * that can see a later assignment, unless it runs repeatedly.
   */
  private static List<TraversalGroups.Group> toRenew(
      TraversalGroups groups, VarSymbol local, Place declaration) {
    List<TraversalGroups.Group> renewed = new ArrayList<>(groups.list());
    List<TraversalGroups.Group> reassigned =
        renewed.stream().filter(group -> seesAssignment(group, local, declaration)).toList();
    TraversalGroups.Group kept = reassigned.isEmpty() ? renewed.get(0) : reassigned.get(0);
    Place loop = kept.start().enclosingLoopOrLambda();
    boolean repeats =
        !kept.start().body().equals(declaration.body())
            || (loop != null && !declaration.isWithin(loop));
    if (reassigned.size() > 1 || (repeats && !reassigned.isEmpty())) {
      return List.of();
    }
    if (!repeats) {
      renewed.remove(kept);
    }
    return renewed;
  }

  /** The initializer of a local or, if it has none, the value of its only assignment. */
  private static @Nullable Place firstValue(VarSymbol local, SourceUnit unit) {
    Place initializer = unit.initializer(local);
    return initializer != null ? initializer : unit.variables().onlyAssigned(local);
  }

  private static boolean seesAssignment(
      TraversalGroups.Group group, VarSymbol local, Place definition) {
    return definition.unit().writes(local).stream()
        .filter(write -> !write.equals(definition))
        .anyMatch(write -> Flow.after(write).overAllPaths().reachesAny(group.references()));
  }

  /** A removal through one iterator would break another that an alias or wrapper took early. */
  private static boolean writesDuringOtherTraversal(Reuse reuse, TraversalGroups.Group group) {
    return group.statement() == null
        && group.start().user().isDeclaration()
        && reuse.all().stream().anyMatch(use -> use.kind() == Use.WRITES);
  }

  /** After {@code open.forEach(Task::close)}, a filter run again would choose other elements. */
  private static boolean mayAlterElements(Reuse reuse) {
    List<Effect<Use>> uses = new ArrayList<>(reuse.later().subList(0, reuse.later().size() - 1));
    uses.add(reuse.first());
    for (Effect<Use> use : uses) {
      if (!use.isDirect() || use.site().isLoop()) {
        return true;
      }
      for (Call call = Call.at(use.site()); call != null; call = Call.on(call.path())) {
        for (Place argument : call.arguments()) {
          if (CalleeRun.isFunction(argument) && !Footprint.isRepeatable(argument.definition())) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
