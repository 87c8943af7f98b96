package dev.iterlint.rules.deref.write.fix;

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
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Pipeline;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a {@code forEach}, or a loop that only assigns, into {@code replaceAll}. */
final class ReplaceAllFix {
  private final ElementVariable variable;
  private final SourceUnit unit;

  private final Destination destination;
  private final Place source;

  ReplaceAllFix(ElementVariable variable, SourceUnit unit) {
    this.variable = variable;
    this.unit = unit;
    this.destination = new Destination(variable, unit);
    this.source = variable.source();
  }

  Optional<Fix> fromForEach(Place function) {
    Call forEach = requireNonNull(Call.at(variable.origin()));
    Body lambda = new Body(function);
    Place map = destination.mapBehind(source);
    boolean isMap = source.isA(Classes.MAP);
    if (!function.isWithin(forEach.tree())
        || !Role.FOR_EACH.matches(forEach)
        || Pipeline.endingAt(forEach.path()).stages().size() > 1
        || !forEach.path().isDiscarded()
        || !source.isWithin(forEach.tree())
        || !(isMap
            ? lambda.parameters().indexOf(variable.symbol()) == 1
            : map != null || source.isA(Classes.LIST))
        || !destination.accepts(source)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(variable.declaration());
    if (Objects.equals(forEach.receiver(), source) && map == null) {
      fix.rename(forEach, "replaceAll");
    } else {
      fix.replace(forEach.select(), fix.operand((map == null ? source : map)) + ".replaceAll");
    }
    Tree code = lambda.code().tree();
    if (map != null) {
      fix.replace(function.start(), unit.start(code), parameters(map, fix) + " -> ");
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
      Place last = Iterables.getLast(lambda.code().statements());
      if (Reachability.canCompleteNormally(block)) {
        fix.insertAfter(last, result);
      }
    } else if (!(code instanceof AssignmentTree || code instanceof CompoundAssignmentTree)) {
      return Optional.empty();
    }
    return fix.build("Replace each element");
  }

  Optional<Fix> fromLoop(EnhancedForLoopTree loop, @Nullable Place map) {
    Place path = variable.origin();
    Place body = path.child(loop.getStatement());
    FixBuilder fix = new FixBuilder(variable.declaration());
    String value = NewValue.afterRunning(body, variable, fix);
    // In a lambda the variable is boxed, which matters to == and to overloads.
    boolean mindsBoxing =
        variable.symbol().type.isPrimitive() && body.contains(each -> mindsBoxing(each));
    if (value == null
        || mindsBoxing
        || path.up().tree() instanceof LabeledStatementTree
        || !Lambdas.canHold(path)
        || !JumpTargets.leaving(body).isEmpty()) {
      return Optional.empty();
    }
    String call = fix.operand(map == null ? source : map) + ".replaceAll(" + parameters(map, fix);
    return fix.replace(loop, call + " -> " + value + ");").build("Replace each element");
  }

  private boolean mindsBoxing(Place use) {
    if (!variable.symbol().equals(use.variable())) {
      return false;
    }
    Tree user = use.user().tree();
    Call taker = Call.taking(use);
    return user instanceof TypeCastTree
        || user.getKind() == Tree.Kind.EQUAL_TO
        || user.getKind() == Tree.Kind.NOT_EQUAL_TO
        || (taker != null && !taker.isDeclaredIn(Classes.MATH));
  }

  private String parameters(@Nullable Place map, FixBuilder fix) {
    return map == null
        ? variable.name()
        : "(" + fix.freshName("key") + ", " + variable.name() + ")";
  }
}
