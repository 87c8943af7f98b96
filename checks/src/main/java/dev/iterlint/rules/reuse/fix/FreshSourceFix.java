package dev.iterlint.rules.reuse.fix;

import com.google.common.collect.Lists;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.Flow;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Repairs a second use by making the iterator or stream again, the way it was first made. */
final class FreshSourceFix {
  private FreshSourceFix() {}

  static Optional<Fix> of(Reuse reuse, Place subject, TraversalGroups groups) {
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
    if (renewed.isEmpty() || (value.contains(Place::isFunction) && mayAlterElements(reuse))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(subject);

    for (TraversalGroups.Group group : renewed) {
      if (!canRepeat(value, group.start()) || writesDuringOtherTraversal(reuse, group)) {
        return Optional.empty();
      }
    }
    List<Place> uses = unit.uses(local);
    TraversalGroups.Group first = renewed.get(0);
    boolean replacesAll =
        uses.size() == renewed.stream().mapToInt(group -> group.references().size()).sum()
            && fix.canDelete(value.up());
    Place statement = first.statement();
    if (replacesAll && renewed.size() == 1 && statement != null) {
      fix.insertBefore(statement, fix.source(value.up())).delete(value.up());
    } else {
      renewed.forEach(
          group ->
              TraversalGroups.restart(
                  group, fix.operand(value), /* mayAssign= */ !replacesAll, fix));
      if (replacesAll) {
        fix.delete(value.up());
      }
    }
    return fix.guard(value).build("Start afresh from the source", Grade.SURE);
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

  /** Whether evaluating the expression again, at a later place, gives the same elements afresh. */
  static boolean canRepeat(Place value, Place place) {
    Call maker = Call.at(value);
    return maker != null
        && Identity.isMadeBy(value)
        && keepsItsType(maker, value)
        && !value.contains(path -> path.variable() != null && OneShot.of(path) != null)
        && Footprint.isRepeatable(value)
        && (place.isWithin(value) || !Scopes.clashes(value, place))
        && (place.body().equals(value.body())
            ? Lambdas.throwsNothingChecked(value)
            : Lambdas.canHold(value))
        && !value.contains(path -> mayChange(path, value));
  }

  /** Without the variable's type as a target, a generic call may infer another element type. */
  private static boolean keepsItsType(Call maker, Place value) {
    Type type = value.type();
    VarSymbol variable = value.up().written();
    if (variable == null) {
      return true;
    }
    if (type.isRaw() && !variable.type.isRaw()) {
      return false;
    }
    if (maker.method().getTypeParameters().isEmpty() || type.getTypeArguments().isEmpty()) {
      return true;
    }
    Type element = type.getTypeArguments().get(0);
    for (Place argument : maker.arguments()) {
      for (Type given : typesGivenBy(argument)) {
        if (maker.unit().haveSameErasure(maker.unit().types().boxedTypeOrType(given), element)
            && element.getTypeArguments().isEmpty()) {
          return true;
        }
      }
    }
    return !maker.arguments().isEmpty()
        && element.isFinal()
        && element.getTypeArguments().isEmpty();
  }

  private static List<Type> typesGivenBy(Place argument) {
    Type type = argument.type();
    if (argument.isLambda()) {
      return Lists.transform(Body.resultsOf(argument), Place::type);
    }
    Call call = Call.at(argument);
    if (call != null && call.isReference()) {
      return List.of(call.resultType());
    }
    return type instanceof Type.ArrayType array
        ? List.of(array.elemtype)
        : type.getTypeArguments().isEmpty() ? List.of(type) : type.getTypeArguments();
  }

  /** Whether a variable that the value reads, or the collection in it, may change later. */
  private static boolean mayChange(Place reference, Place value) {
    SourceUnit unit = reference.unit();
    VarSymbol variable = reference.variable();
    if (variable == null || Variables.isDeclaredIn(variable, value)) {
      return false;
    }
    Body body = value.body();
    int made = value.end();
    AccessPath source = Identity.of(reference);
    if (Variables.isField(variable) && Rebinding.happensIn(body, source)) {
      return true;
    }
    for (Place use : unit.uses(variable)) {
      if (use.start() > made && use.isWithin(body.tree()) && mayChangeAt(use, variable)) {
        return true;
      }
    }
    return ChangeAnalysis.in(body).stream()
        .anyMatch(
            change ->
                change.target().startsWith(source.backing())
                    && !change.target().hasView(View.CURSOR)
                    && change.site().start() > made);
  }

  private static boolean mayChangeAt(Place use, VarSymbol variable) {
    Place place =
        use.user().isArrayAccess() && use.user().qualifier().equals(use) ? use.user() : use;
    if (Variables.targetOf(place.user().tree()) == place.tree()) {
      return true;
    }
    Call call = Call.using(use);
    if (call == null
        || use.unit().types().unboxedTypeOrType(variable.type).isPrimitive()
        || use.isA(Classes.STRING)) {
      return false;
    }
    boolean isOnlyRead =
        call.indexOf(use) >= 0
            && !call.isStatic()
            && Classes.isLibrary(call.method())
            && !Role.TO_ARRAY.matches(call);
    return !isOnlyRead && !Footprint.isRepeatable(call.path());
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
