package dev.iterlint.rules.reuse.fix;

import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Endless;
import dev.iterlint.traversal.Pipeline;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the elements ahead of the first use, and gives each use a traversal of those. */
public final class CollectOnceFix {
  public static final String TITLE = "Collect the elements once, which holds them all in memory";

  private CollectOnceFix() {}

  static Optional<Fix> of(TreePath subject, TraversalGroups groups) {
    List<TreePath> references = groups.references();
    TreePath anchor = anchor(subject, groups);
    if (anchor == null
        || callsOtherConstructor(anchor)
        || !isSteadyFrom(anchor, subject, references)
        || Endless.mayBe(subject)
        || !references.stream().allMatch(reference -> acceptsReplacement(reference))) {
      return Optional.empty();
    }
    VarSymbol variable = Variables.named(subject);
    FixBuilder fix = new FixBuilder(anchor);
    Buffer buffer =
        Buffer.of(
            variable == null || Variables.isField(variable) ? typeOf(subject) : variable.type,
            fix,
            SourceUnit.of(subject));
    if (buffer == null) {
      return Optional.empty();
    }
    String name =
        fix.freshName(
            variable == null
                ? "elements"
                : variable.name + (buffer.type().endsWith("]") ? "Array" : "List"));
    String source = fix.operand(subject);
    fix.insertBefore(
        anchor, buffer.type() + " " + name + " = " + buffer.collect().formatted(source) + ";");
    if (!buffer.fill().isEmpty()) {
      fix.insertBefore(anchor, buffer.fill().formatted(source, name));
    }
    for (TraversalGroups.Group group : groups.list()) {
      if (!askListDirectly(group.references().get(0), name, fix)) {
        TraversalGroups.restart(group, buffer.reopen().formatted(name), /* mayAssign= */ true, fix);
      }
    }
    return fix.build(TITLE);
  }

  /** Spares a stream that would only copy the list again, which the copy checks would report. */
  private static boolean askListDirectly(TreePath reference, String list, FixBuilder fix) {
    Call call = Call.on(reference);
    if (call == null || call.isReference() || call.arity() > 0 || !isA(reference, Classes.STREAM)) {
      return false;
    }
    Tree user = call.path().getParentPath().getLeaf();
    if (Role.TO_LIST.matches(call)
        && !(user instanceof ExpressionStatementTree || user instanceof LambdaExpressionTree)) {
      fix.replace(call.tree(), list);
      return true;
    }
    if (Role.TO_ARRAY.matches(call) && SizeTest.measuredBy(call.path().getParentPath()) != null) {
      fix.replace(user, list + ".size()");
      return true;
    }
    return false;
  }

  private static boolean holdsNoResource(TreePath stream) {
    Pipeline pipeline = Pipeline.endingAt(stream);
    TreePath source = pipeline.source();
    return source != null && isA(source, Classes.COLLECTION) && !pipeline.has(Role.ON_CLOSE);
  }

  private static boolean callsOtherConstructor(TreePath statement) {
    Call call = Call.at(TreePaths.onlyExpression(statement));
    return call != null && call.isConstructor() && call.tree() instanceof MethodInvocationTree;
  }

  /** The last statement that runs once, and ahead of all traversals, for each object. */
  private static @Nullable TreePath anchor(TreePath subject, TraversalGroups groups) {
    Set<VarSymbol> locals = Variables.namedIn(subject);
    locals.removeIf(Variables::isField);
    TreePath anchor = Scopes.statementAheadOf(groups.list().get(0).start(), groups.references());
    while (anchor != null) {
      TreePath loop = TreePaths.enclosingLoopOrLambda(anchor);
      if (loop == null || !locals.stream().allMatch(local -> Scopes.isVisible(local, loop))) {
        break;
      }
      anchor = Scopes.statementAheadOf(loop, groups.references());
    }
    for (VarSymbol local : locals) {
      if (anchor == null || !Scopes.isVisible(local, anchor)) {
        return null;
      }
    }
    return anchor;
  }

  /** Whether the subject is one object, and not null, from the anchor to the last traversal. */
  private static boolean isSteadyFrom(
      TreePath anchor, TreePath subject, List<TreePath> references) {
    SourceUnit unit = SourceUnit.of(anchor);
    int start = unit.start(anchor);
    Body body = Body.around(anchor);
    for (TreePath reference : References.like(subject, body)) {
      Tree parent = TreePaths.parent(reference).getLeaf();
      boolean isOther = references.stream().noneMatch(each -> TreePaths.areOne(each, reference));
      boolean isWithinAnchor = TreePaths.isWithin(reference, anchor);
      if (isOther
          && unit.start(reference) >= start
          && (Variables.isOverwritten(reference)
              || !TraversalGroups.isNeutral(reference)
              || (isWithinAnchor && (parent instanceof BinaryTree || parent instanceof TryTree)))) {
        return false;
      }
    }
    return Variables.local(subject) != null
        || (Footprint.isRepeatable(subject) && !Rebinding.happensIn(body, Identity.of(subject)));
  }

  /** A list can replace a special {@code Iterable} only where any {@code Iterable} will do. */
  private static boolean acceptsReplacement(TreePath reference) {
    Call taking = Call.taking(reference);
    if (SingleUse.of(reference) != null) {
      return !handsOnForClosing(reference) || holdsNoResource(reference);
    }
    Call on = Call.on(reference);
    if (taking != null) {
      return UseAnalysis.takesAsIterable(taking, reference);
    }
    return on != null
        ? Role.opensOrWalks(on)
        : TreePaths.parent(reference).getLeaf() instanceof EnhancedForLoopTree;
  }

  /** Whoever is to close a stream must still get the one that holds the resource. */
  private static boolean handsOnForClosing(TreePath reference) {
    Call call = Call.on(reference);
    if (call != null && SingleUse.of(call.path()) == SingleUse.STREAM) {
      return handsOnForClosing(call.path());
    }
    TreePath user = TreePaths.parent(reference);
    Call taking = Call.taking(reference);
    return SingleUse.of(reference) == SingleUse.STREAM
        && ((user.getLeaf() instanceof ReturnTree && !Body.around(user).isLambda())
            || (user.getLeaf() instanceof VariableTree
                && user.getParentPath().getLeaf() instanceof TryTree)
            || (taking != null
                && UseAnalysis.at(taking.path()).stream()
                    .anyMatch(use -> use.kind() == Use.CLOSES)));
  }
}
