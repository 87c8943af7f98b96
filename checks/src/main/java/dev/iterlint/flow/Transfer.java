package dev.iterlint.flow;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.flow.Node.Kind;
import dev.iterlint.model.Classes;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What passing a node does to the facts. Where the truth is unknown it guesses what a programmer
 * would mean, so that fewer paths look possible: that costs findings, never false alarms.
 */
final class Transfer {
  /** The subject under which a body's return value is known. */
  static final Object RESULT = new Object();

  private static final int DEEPEST_SETTER = 3;

  private final RepeatedTests propositions;
  private final Values values;
  private final Set<VarSymbol> watched = new HashSet<>();
  private final Map<Tree, List<Place>> fieldWritesByCall = new HashMap<>();

  Transfer(SourceUnit unit, Graph graph) {
    this.propositions = new RepeatedTests();
    this.values = new Values(unit, propositions);
    for (Node node : graph.all()) {
      if (node.kind() == Kind.WHEN_TRUE) {
        watch(node.path());
      } else if (node.kind() == Kind.WHEN_MATCHED) {
        propositions.add(node.path(), selectorOf(node));
        watchVariablesIn(selectorOf(node));
      } else if (node.kind() == Kind.EVALUATED && node.tree() instanceof ReturnTree exit) {
        watched.add(Values.variable(exit.getExpression()));
      }
    }
  }

  Values values() {
    return values;
  }

  /** The facts after a node, or null if they rule out passing it. */
  @Nullable Facts through(Node node, Facts facts) {
    return switch (node.kind()) {
      case WHEN_TRUE, WHEN_FALSE ->
          values.assume(node.tree(), node.kind() == Kind.WHEN_TRUE, facts);
      case WHEN_MATCHED, WHEN_UNMATCHED ->
          values.match(
              selectorOf(node).tree(), node.tree(), node.kind() == Kind.WHEN_MATCHED, facts);
      case EVALUATED -> node.isInert ? facts : evaluated(node, facts);
      default -> facts;
    };
  }

  /**
   * Applies a callee's writes to fields once a path leaves the call. A search that stops at the
   * call needs the facts from before them, to know what the callee starts with.
   */
  Facts leaving(Node node, Facts facts) {
    Facts after = facts;
    if (node.isCall) {
      for (Place write :
          fieldWritesByCall.computeIfAbsent(
              node.tree(), unused -> fieldWrites(node.path(), DEEPEST_SETTER))) {
        boolean always = write.up().up().up().is(Tree.Kind.METHOD);
        after = written(write, always, after);
      }
    }
    return after;
  }

  private Facts evaluated(Node node, Facts facts) {
    if (node.isCall) {
      return facts.with(node.tree(), Range.ANY);
    }
    if (node.written() != null) {
      return written(node.path(), true, facts);
    }
    Tree value = ((ReturnTree) node.tree()).getExpression();
    Range result = value == null ? Range.ANY : values.of(value, facts);
    return facts.with(
        RESULT,
        (result.covers(Range.ANY) && value != null && isObject(getType(value)))
            ? Range.NOT_NULL
            : result);
  }

  private Facts written(Place write, boolean surely, Facts facts) {
    VarSymbol variable = write.written();
    if (variable == null) {
      return facts;
    }
    Facts after =
        propositions.dependOn(variable)
            ? facts.without(
                subject ->
                    subject instanceof RepeatedTests.Proposition test
                        && test.variables.contains(variable))
            : facts;
    boolean ofAnother =
        !write.isDeclaration() && Values.variable(Variables.targetOf(write.tree())) == null;
    boolean matters =
        Variables.isField(variable)
            || watched.contains(variable)
            || variable.type.hasTag(TypeTag.BOOLEAN);
    if (ofAnother) {
      return after;
    }
    return after.with(variable, matters && surely ? newValue(write, variable, facts) : Range.ANY);
  }

  private Range newValue(Place write, VarSymbol variable, Facts facts) {
    Range old = facts.get(variable);
    Long step = Variables.stepOf(write.tree());
    if (step != null && variable.type.isIntegral()) {
      // A field that is counted up, such as a nesting depth, was not negative.
      return step == 1 && Variables.isField(variable) && old.covers(Range.ANY)
          ? Range.NOT_NULL
          : old.plus(step);
    }
    if (write.tree() instanceof CompoundAssignmentTree update
        && variable.type.hasTag(TypeTag.BOOLEAN)) {
      Range operand = values.of(update.getExpression(), facts);
      int decisive = update.getKind() == Tree.Kind.OR_ASSIGNMENT ? 1 : 0;
      boolean decided =
          update.getKind() != Tree.Kind.XOR_ASSIGNMENT
              && (operand.is(decisive) || old.is(decisive));
      return decided ? Range.exactly(decisive) : Range.ANY;
    }
    Place value = write.storedValue();
    Range range = value == null ? Range.ANY : values.of(value.tree(), facts);
    if (range.covers(Range.ANY) && write.is(Tree.Kind.ASSIGNMENT)) {
      // A null or -1 for "nothing found yet" is overwritten with a find.
      if (old.is(0) && isObject(variable.type)) {
        return Range.NOT_NULL;
      }
      if (old.is(-1)) {
        return new Range(0, Long.MAX_VALUE);
      }
    }
    return range;
  }

  private static boolean isObject(@Nullable Type type) {
    return type != null && !type.isPrimitive() && !Classes.is(type, Classes.BOOLEAN);
  }

  /** The writes to fields in the method that a call runs, and in those that it calls in turn. */
  private List<Place> fieldWrites(Place invocation, int depth) {
    Call call = Call.at(invocation);
    Body callee = call == null || depth == 0 ? null : Callees.body(call);
    if (call == null || callee == null || (call.receiver() != null && !call.receiver().isThis())) {
      return List.of();
    }
    List<Place> writes = new ArrayList<>();
    for (Place path : callee.find(each -> each.isInvocation() || each.isWrite())) {
      VarSymbol variable = path.written();
      if (variable != null && Variables.isField(variable)) {
        writes.add(path);
      } else if (path.up().up().tree() == callee.code().tree()) {
        writes.addAll(fieldWrites(path, depth - 1));
      }
    }
    return writes;
  }

  private void watch(Place condition) {
    Place test = condition.bare();
    Tree tree = test.tree();
    VarSymbol flag = Variables.named(tree);
    Place meaning = flag == null ? null : values.lastingMeaning(flag);
    if (meaning != null) {
      watch(meaning);
    } else if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      watch(test.child(((UnaryTree) tree).getExpression()));
    } else {
      propositions.add(test, null);
      watchVariablesIn(test);
    }
  }

  private void watchVariablesIn(Place test) {
    if (test.isBinary()) {
      watchVariablesIn(test.left());
      watchVariablesIn(test.right());
    } else {
      Tree tree = test.bare().tree();
      watched.add(Values.variable(tree instanceof UnaryTree unary ? unary.getExpression() : tree));
    }
  }

  private static Place selectorOf(Node label) {
    Place choice = label.path().up().up();
    Tree selector =
        choice.tree() instanceof SwitchTree statement
            ? statement.getExpression()
            : ((SwitchExpressionTree) choice.tree()).getExpression();
    return choice.child(selector).bare();
  }
}
