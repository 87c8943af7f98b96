package dev.iterlint.rules.reuse.fix;

import static com.google.errorprone.util.ASTHelpers.isSameType;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.Flow;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.View;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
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

  static Optional<Fix> of(Reuse reuse, TreePath subject, TraversalGroups groups) {
    SourceUnit unit = SourceUnit.of(subject);
    VarSymbol local = Variables.local(subject);
    TreePath value = local == null ? null : firstValue(local, unit);
    if (local == null
        || value == null
        || groups.startsLate()
        || local.getKind() == ElementKind.RESOURCE_VARIABLE) {
      return Optional.empty();
    }
    boolean isClosed =
        reuse.first().kind() == Use.CLOSES && unit.variables().writes(local).isEmpty();
    List<TraversalGroups.Group> renewed =
        isClosed ? groups.list() : toRenew(groups, local, value.getParentPath());
    if (renewed.isEmpty()
        || (TreePaths.contains(value, TreePaths::isFunction) && mayAlterElements(reuse))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(subject);

    for (TraversalGroups.Group group : renewed) {
      if (!canRepeat(value, group.start()) || writesDuringOtherTraversal(reuse, group)) {
        return Optional.empty();
      }
    }
    List<TreePath> uses = unit.variables().uses(local);
    TraversalGroups.Group first = renewed.get(0);
    boolean replacesAll =
        uses.size() == renewed.stream().mapToInt(group -> group.references().size()).sum()
            && fix.canDelete(value.getParentPath());
    TreePath statement = first.statement();
    if (replacesAll && renewed.size() == 1 && statement != null) {
      fix.insertBefore(statement, fix.source(value.getParentPath())).delete(value.getParentPath());
    } else {
      renewed.forEach(
          group ->
              TraversalGroups.restart(
                  group, fix.operand(value), /* mayAssign= */ !replacesAll, fix));
      if (replacesAll) {
        fix.delete(value.getParentPath());
      }
    }
    return fix.guard(value).build("Start afresh from the source");
  }

  /**
   * The traversals that need a new object. One may keep the original: the first, or the only one
   * that can see a later assignment, unless it runs repeatedly.
   */
  private static List<TraversalGroups.Group> toRenew(
      TraversalGroups groups, VarSymbol local, TreePath declaration) {
    List<TraversalGroups.Group> renewed = new ArrayList<>(groups.list());
    List<TraversalGroups.Group> reassigned =
        renewed.stream().filter(group -> seesAssignment(group, local, declaration)).toList();
    TraversalGroups.Group kept = reassigned.isEmpty() ? renewed.get(0) : reassigned.get(0);
    TreePath loop = TreePaths.enclosingLoopOrLambda(kept.start());
    boolean repeats =
        !Body.around(kept.start()).equals(Body.around(declaration))
            || (loop != null && !TreePaths.isWithin(declaration, loop));
    if (reassigned.size() > 1 || (repeats && !reassigned.isEmpty())) {
      return List.of();
    }
    if (!repeats) {
      renewed.remove(kept);
    }
    return renewed;
  }

  /** The initializer of a local or, if it has none, the value of its only assignment. */
  private static @Nullable TreePath firstValue(VarSymbol local, SourceUnit unit) {
    TreePath initializer = unit.variables().initializer(local);
    return initializer != null ? initializer : unit.variables().onlyAssigned(local);
  }

  private static boolean seesAssignment(
      TraversalGroups.Group group, VarSymbol local, TreePath definition) {
    for (TreePath write : SourceUnit.of(definition).variables().writes(local)) {

      if (write.getLeaf() != definition.getLeaf()
          && Flow.after(write).overAllPaths().reachesAny(group.references())) {
        return true;
      }
    }
    return false;
  }

  /** A removal through one iterator would break another that an alias or wrapper took early. */
  private static boolean writesDuringOtherTraversal(Reuse reuse, TraversalGroups.Group group) {
    return group.statement() == null
        && TreePaths.parent(group.start()).getLeaf() instanceof VariableTree
        && reuse.all().stream().anyMatch(use -> use.kind() == Use.WRITES);
  }

  /** Whether evaluating the expression again, at a later place, gives the same elements afresh. */
  static boolean canRepeat(TreePath value, TreePath place) {
    Call maker = Call.at(value);
    return maker != null
        && Identity.isMadeBy(value)
        && keepsItsType(maker, value)
        && !TreePaths.contains(
            value, path -> Variables.named(path) != null && OneShot.behind(path) != null)
        && Footprint.isRepeatable(value)
        && (TreePaths.isWithin(place, value) || !Scopes.clashes(value, place))
        && (Body.around(place).equals(Body.around(value))
            ? Lambdas.throwsNothingChecked(value)
            : Lambdas.canHold(value))
        && !TreePaths.contains(value, path -> mayChange(path, value));
  }

  /** Without the variable's type as a target, a generic call may infer another element type. */
  private static boolean keepsItsType(Call maker, TreePath value) {
    Type type = typeOf(value);
    VarSymbol variable = Variables.writtenBy(value.getParentPath().getLeaf());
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
    for (TreePath argument : maker.arguments()) {
      for (Type given : typesGivenBy(argument)) {
        if (isSameType(maker.unit().types().boxedTypeOrType(given), element, maker.unit().state())
            && element.getTypeArguments().isEmpty()) {
          return true;
        }
      }
    }
    return !maker.arguments().isEmpty()
        && element.isFinal()
        && element.getTypeArguments().isEmpty();
  }

  private static List<Type> typesGivenBy(TreePath argument) {
    Type type = typeOf(argument);
    if (argument.getLeaf() instanceof LambdaExpressionTree) {
      return new Body(argument).results().stream().map(result -> typeOf(result)).toList();
    }
    Call call = Call.at(argument);
    if (call != null && call.isReference()) {
      return List.of(
          call.isConstructor() ? call.method().owner.type : call.method().getReturnType());
    }
    return type instanceof Type.ArrayType array
        ? List.of(array.elemtype)
        : type.getTypeArguments().isEmpty() ? List.of(type) : type.getTypeArguments();
  }

  /** Whether a variable that the value reads, or the collection in it, may change later. */
  private static boolean mayChange(TreePath reference, TreePath value) {
    SourceUnit unit = SourceUnit.of(reference);
    VarSymbol variable = Variables.named(reference);
    if (variable == null || Variables.isDeclaredIn(variable, value)) {
      return false;
    }
    Body body = Body.around(value);
    int made = unit.end(value);
    AccessPath source = Identity.of(reference);
    if (Variables.isField(variable) && Rebinding.happensIn(body, source)) {
      return true;
    }
    for (TreePath use : unit.variables().uses(variable)) {
      if (unit.start(use) > made
          && TreePaths.isWithin(use, body.tree())
          && mayChangeAt(use, variable)) {
        return true;
      }
    }
    return ChangeAnalysis.in(body).stream()
        .anyMatch(
            change ->
                change.target().startsWith(source.backing())
                    && !change.target().hasView(View.CURSOR)
                    && unit.start(change.site()) > made);
  }

  private static boolean mayChangeAt(TreePath use, VarSymbol variable) {
    SourceUnit unit = SourceUnit.of(use);
    TreePath place =
        TreePaths.parent(use).getLeaf() instanceof ArrayAccessTree access
                && access.getExpression() == use.getLeaf()
            ? TreePaths.parent(use)
            : use;
    if (Variables.targetOf(TreePaths.parent(place).getLeaf()) == place.getLeaf()) {
      return true;
    }
    Call call = Call.using(use);
    boolean isMutable =
        variable.type.hasTag(TypeTag.ARRAY)
            || (!variable.type.isPrimitive()
                && !unit.types().unboxedType(variable.type).isPrimitive()
                && !Supertypes.of(unit).is(variable.type, Classes.STRING));
    boolean isOnlyRead =
        call == null
            || (call.indexOf(use) >= 0
                && !call.isStatic()
                && Classes.isLibrary(call.method())
                && !Role.TO_ARRAY.matches(call));
    return isMutable && call != null && !isOnlyRead && !Footprint.isRepeatable(call.path());
  }

  /** After {@code open.forEach(Task::close)}, a filter run again would choose other elements. */
  private static boolean mayAlterElements(Reuse reuse) {
    for (Effect<Use> use :
        Iterables.concat(
            List.of(reuse.first()), reuse.later().subList(0, reuse.later().size() - 1))) {
      if (!use.isDirect() || TreePaths.isLoop(use.site().getLeaf())) {
        return true;
      }
      for (Call call = Call.at(use.site()); call != null; call = Call.on(call.path())) {
        if (call.arguments().stream()
            .anyMatch(
                argument ->
                    CalleeRun.isFunction(argument)
                        && !Footprint.isRepeatable(Variables.definition(argument)))) {
          return true;
        }
      }
    }
    return false;
  }
}
