package dev.iterlint.rules.deref.write.fix;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.Reachability;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a {@code forEach}, or a loop that only assigns, into {@code replaceAll}. */
record ReplaceAllFix(ElementVariable variable, Place source) {

  Optional<Fix> fromForEach(Place function) {
    Call forEach = requireNonNull(Call.at(variable.origin()));
    Body lambda = new Body(function);
    Place map = Destination.mapOf(source);
    boolean isMap = source.isA(Classes.MAP);
    if (!function.isWithin(forEach.tree())
        || !Role.FOR_EACH.matches(forEach)
        || Pipeline.endingAt(forEach.path()).stages().size() > 1
        || !forEach.path().isDiscarded()
        || !source.isWithin(forEach.tree())
        || !(isMap
            ? lambda.parameters().indexOf(variable.symbol()) == 1
            : map != null || source.isA(Classes.LIST))
        || !Destination.accepts(source, variable)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(variable.declaration());
    if (Objects.equals(forEach.receiver(), source) && map == null) {
      fix.rename(forEach, "replaceAll");
    } else {
      fix.replace(forEach.select(), fix.operand((map == null ? source : map)) + ".replaceAll");
    }
    Place code = lambda.code();
    if (map != null) {
      fix.replace(function.start(), code.start(), parameters(map, fix) + " -> ");
    }
    String value =
        Layout.commentsIn(code).isEmpty()
            ? NewValue.afterRunning(lambda.code(), variable, fix)
            : null;
    if (value != null) {
      fix.replace(code, value);
    } else if (code.tree() instanceof BlockTree block) {
      String result = "return " + variable.name() + ";";
      lambda.find(each -> each.is(Tree.Kind.RETURN)).forEach(exit -> fix.replace(exit, result));
      Place last = Iterables.getLast(lambda.code().statements());
      if (Reachability.canCompleteNormally(block)) {
        fix.insertAfter(last, result);
      }
    } else if (!(code.is(Tree.Kind.ASSIGNMENT) || code.tree() instanceof CompoundAssignmentTree)) {
      return Optional.empty();
    }
    return fix.build("Replace each element", grade());
  }

  Optional<Fix> fromLoop(@Nullable Place map) {
    Place path = variable.origin();
    Place body = path.loopBody();
    FixBuilder fix = new FixBuilder(variable.declaration());
    String value = NewValue.afterRunning(body, variable, fix);
    // In a lambda the variable is boxed, which matters to == and to overloads.
    boolean mindsBoxing = variable.symbol().type.isPrimitive() && body.contains(this::mindsBoxing);
    if (value == null
        || mindsBoxing
        || path.up().is(Tree.Kind.LABELED_STATEMENT)
        || !Lambdas.canHold(path)
        || !JumpTargets.leaving(body).isEmpty()) {
      return Optional.empty();
    }
    String call = fix.operand(map == null ? source : map) + ".replaceAll(" + parameters(map, fix);
    return fix.replace(path, call + " -> " + value + ");").build("Replace each element", grade());
  }

  private boolean mindsBoxing(Place use) {
    Call taker = Call.taking(use);
    return variable.symbol().equals(use.variable())
        && (use.user().is(Tree.Kind.TYPE_CAST)
            || use.user().isEqualityTest()
            || (taker != null && !taker.isDeclaredIn(Classes.MATH)));
  }

  private String parameters(@Nullable Place map, FixBuilder fix) {
    return map == null
        ? variable.name()
        : "(" + fix.freshName("key") + ", " + variable.name() + ")";
  }

  private Grade grade() {
    return Destination.hasLiveView(source) ? Grade.SUGGESTED : WriteBack.grade(variable);
  }
}
