package dev.iterlint.rules.deref.write.fix;

import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.MAP;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.model.Supertypes.isDeclaredIn;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.Reachability;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Pipeline;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a {@code forEach}, or a loop that only assigns, into {@code replaceAll}. */
final class ReplaceAllFix {
  private final ElementVariable variable;
  private final SourceUnit unit;

  private final Destination destination;
  private final TreePath source;

  ReplaceAllFix(ElementVariable variable, SourceUnit unit) {
    this.variable = variable;
    this.unit = unit;
    this.destination = new Destination(variable, unit);
    this.source = variable.source();
  }

  Optional<Fix> fromForEach(TreePath function) {
    Call forEach = requireNonNull(Call.at(variable.origin()));
    Body lambda = new Body(function);
    TreePath map = destination.mapBehind(source);
    boolean isMap = isA(source, MAP);
    if (!TreePaths.isWithin(function, forEach.tree())
        || !Role.FOR_EACH.matches(forEach)
        || Pipeline.endingAt(forEach.path()).stages().size() > 1
        || !TreePaths.isDiscarded(forEach.path())
        || !TreePaths.isWithin(source, forEach.tree())
        || !(isMap
            ? lambda.parameters().indexOf(variable.symbol()) == 1
            : map != null || isA(source, LIST))
        || !destination.accepts(source)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(variable.declaration());
    if (TreePaths.areOne(forEach.receiver(), source) && map == null) {
      fix.rename(forEach, "replaceAll");
    } else {
      fix.replace(forEach.select(), fix.operand((map == null ? source : map)) + ".replaceAll");
    }
    Tree code = lambda.code().getLeaf();
    if (map != null) {
      fix.replace(unit.start(function), unit.start(code), parameters(map, fix) + " -> ");
    }
    String value =
        Layout.of(unit).commentsIn(unit.start(code), unit.end(code)).isEmpty()
            ? NewValue.afterRunning(lambda.code(), variable, fix)
            : null;
    if (value != null) {
      fix.replace(code, value);
    } else if (code instanceof BlockTree block) {
      String result = "return " + variable.name() + ";";
      lambda.find(tree -> tree instanceof ReturnTree).forEach(exit -> fix.replace(exit, result));
      TreePath last = Iterables.getLast(TreePaths.statements(lambda.code()));
      if (Reachability.canCompleteNormally(block)) {
        fix.insertAfter(last, result);
      }
    } else if (!(code instanceof AssignmentTree || code instanceof CompoundAssignmentTree)) {
      return Optional.empty();
    }
    return fix.build("Replace each element");
  }

  Optional<Fix> fromLoop(EnhancedForLoopTree loop, @Nullable TreePath map) {
    TreePath path = variable.origin();
    TreePath body = new TreePath(path, loop.getStatement());
    FixBuilder fix = new FixBuilder(variable.declaration());
    String value = NewValue.afterRunning(body, variable, fix);
    // In a lambda the variable is boxed, which matters to == and to overloads.
    boolean mindsBoxing =
        variable.symbol().type.isPrimitive() && TreePaths.contains(body, each -> mindsBoxing(each));
    if (value == null
        || mindsBoxing
        || path.getParentPath().getLeaf() instanceof LabeledStatementTree
        || !Lambdas.canHold(path)
        || !JumpTargets.leaving(body).isEmpty()) {
      return Optional.empty();
    }
    String call = fix.operand(map == null ? source : map) + ".replaceAll(" + parameters(map, fix);
    return fix.replace(loop, call + " -> " + value + ");").build("Replace each element");
  }

  private boolean mindsBoxing(TreePath use) {
    if (!variable.symbol().equals(Variables.named(use))) {
      return false;
    }
    Tree user = TreePaths.parent(use).getLeaf();
    Call taker = Call.taking(use);
    return user instanceof TypeCastTree
        || user.getKind() == Tree.Kind.EQUAL_TO
        || user.getKind() == Tree.Kind.NOT_EQUAL_TO
        || (taker != null && !isDeclaredIn(taker, Classes.MATH));
  }

  private String parameters(@Nullable TreePath map, FixBuilder fix) {
    return map == null
        ? variable.name()
        : "(" + fix.freshName("key") + ", " + variable.name() + ")";
  }
}
