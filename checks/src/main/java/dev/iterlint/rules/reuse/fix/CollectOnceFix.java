package dev.iterlint.rules.reuse.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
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
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.SingleUse;
import dev.iterlint.proof.SideEffects;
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
import org.jspecify.annotations.Nullable;

/**
 * Repairs a second use by collecting the elements ahead of the first, and traversing that each
 * time.
 */
public final class CollectOnceFix {
  public static final String TITLE = "Collect the elements once, which holds them all in memory";

  private CollectOnceFix() {}

  static Optional<Fix> of(TreePath subject, TraversalGroups passes) {
    List<TreePath> mentions = passes.mentions();
    TreePath anchor = anchor(subject, passes);
    if (anchor == null
        || callsOtherConstructor(anchor)
        || !isSteadyFrom(anchor, subject, mentions)
        || Endless.mayBe(subject)
        || !mentions.stream().allMatch(mention -> acceptsReplacement(mention))) {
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
    for (TraversalGroups.Pass pass : passes.list()) {
      if (!askListDirectly(pass.mentions().get(0), name, fix)) {
        TraversalGroups.restart(pass, buffer.reopen().formatted(name), /* mayAssign= */ true, fix);
      }
    }
    return fix.build(TITLE);
  }

  /** Spares a stream that would only copy the list again, which the copy checks would report. */
  private static boolean askListDirectly(TreePath mention, String list, FixBuilder fix) {
    Call call = Call.on(mention);
    if (call == null || call.isReference() || call.arity() > 0 || !isA(mention, Classes.STREAM)) {
      return false;
    }
    Tree user = call.path().getParentPath().getLeaf();
    if (call.isNamed("toList")
        && !(user instanceof ExpressionStatementTree || user instanceof LambdaExpressionTree)) {
      fix.replace(call.tree(), list);
      return true;
    }
    if (call.isNamed("toArray")
        && user instanceof MemberSelectTree select
        && select.getIdentifier().contentEquals("length")) {
      fix.replace(select, list + ".size()");
      return true;
    }
    return false;
  }

  private static boolean holdsNoResource(TreePath stream) {
    Pipeline pipeline = Pipeline.endingAt(stream);
    TreePath source = pipeline.source();
    return source != null
        && isA(source, Classes.COLLECTION)
        && pipeline.stages().stream().noneMatch(stage -> stage.call().isNamed("onClose"));
  }

  private static boolean callsOtherConstructor(TreePath statement) {
    return statement.getLeaf() instanceof ExpressionStatementTree call
        && call.getExpression() instanceof MethodInvocationTree invocation
        && getSymbol(invocation).isConstructor();
  }

  /** The last statement that runs once, and ahead of all passes, for each object. */
  private static @Nullable TreePath anchor(TreePath subject, TraversalGroups passes) {
    List<VarSymbol> locals =
        TreePaths.find(subject, path -> References.local(path) != null).stream()
            .map(path -> requireNonNull(References.local(path)))
            .toList();
    TreePath anchor = Scopes.statementAheadOf(passes.list().get(0).start(), passes.mentions());
    while (anchor != null) {
      TreePath repeater = TreePaths.enclosingLoopOrLambda(anchor);
      if (repeater == null
          || !locals.stream().allMatch(local -> Scopes.isVisible(local, repeater))) {
        break;
      }
      anchor = Scopes.statementAheadOf(repeater, passes.mentions());
    }
    for (VarSymbol local : locals) {
      if (anchor == null || !Scopes.isVisible(local, anchor)) {
        return null;
      }
    }
    return anchor;
  }

  /** Whether the subject is one object, and not null, from the anchor to the last pass. */
  private static boolean isSteadyFrom(TreePath anchor, TreePath subject, List<TreePath> mentions) {
    SourceUnit unit = SourceUnit.of(anchor);
    int start = unit.start(anchor);
    Body body = Body.around(anchor);
    for (TreePath mention : References.like(subject, body)) {
      Tree parent = TreePaths.parent(mention).getLeaf();
      boolean isOther = mentions.stream().noneMatch(each -> each.getLeaf() == mention.getLeaf());
      boolean isWithinAnchor = TreePaths.isWithin(mention, anchor);
      if (isOther
          && unit.start(mention) >= start
          && (Variables.isOverwritten(mention)
              || !TraversalGroups.isNeutral(mention)
              || (isWithinAnchor && (parent instanceof BinaryTree || parent instanceof TryTree)))) {
        return false;
      }
    }
    return References.local(subject) != null
        || (SideEffects.absent(subject) && !Rebinding.happensIn(body, Identity.of(subject)));
  }

  /**
   * A list can stand in for a special kind of {@code Iterable} only where any {@code Iterable} will
   * do.
   */
  private static boolean acceptsReplacement(TreePath mention) {
    Call taking = Call.taking(mention);
    if (SingleUse.of(mention) != null) {
      return !handsOnForClosing(mention) || holdsNoResource(mention);
    }
    Call on = Call.on(mention);
    if (taking != null) {
      int index = taking.indexOf(mention);
      return index < taking.arity()
          && taking
              .method()
              .type
              .getParameterTypes()
              .get(index)
              .tsym
              .getQualifiedName()
              .contentEquals(Classes.ITERABLE);
    }
    return on != null
        ? on.isNamed("iterator") || on.isNamed("spliterator") || on.isNamed("forEach")
        : TreePaths.parent(mention).getLeaf() instanceof EnhancedForLoopTree;
  }

  /** Whoever is to close a stream must still get the one that holds the resource. */
  private static boolean handsOnForClosing(TreePath mention) {
    Call call = Call.on(mention);
    if (call != null && SingleUse.of(call.path()) == SingleUse.STREAM) {
      return handsOnForClosing(call.path());
    }
    TreePath user = TreePaths.parent(mention);
    Call taking = Call.taking(mention);
    return SingleUse.of(mention) == SingleUse.STREAM
        && ((user.getLeaf() instanceof ReturnTree && !Body.around(user).isLambda())
            || (user.getLeaf() instanceof VariableTree
                && user.getParentPath().getLeaf() instanceof TryTree)
            || (taking != null
                && UseAnalysis.at(taking.path()).stream()
                    .anyMatch(use -> use.kind() == Use.CLOSES)));
  }
}
