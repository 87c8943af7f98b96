package dev.iterlint.rules.reuse;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.Equality;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the one-shot iterables and suppliers that are used twice. */
final class SpentSourceFinder extends ReuseFinder {
  private static final int DEEPEST_CALLER = 4;

  private final Map<Effect<Use>, Optional<OneShot>> sources = new HashMap<>();

  SpentSourceFinder(Body body) {
    super(body);
  }

  /** What makes the target of a use one-shot, if anything does. */
  @Nullable OneShot sourceOf(Effect<Use> use) {
    return sources.computeIfAbsent(use, unused -> Optional.ofNullable(find(use))).orElse(null);
  }

  private @Nullable OneShot find(Effect<Use> use) {
    for (Effect<Use> step : use.chain()) {
      for (TreePath mention : References.leadingTo(step)) {
        OneShot source = OneShot.behind(mention);
        if (source != null || step == use) {
          source = source != null ? source : passedFor(mention, DEEPEST_CALLER);
          if (source != null) {
            return source;
          }
        }
      }
    }
    return null;
  }

  /** A one-shot object that the file passes for a parameter which is never replaced. */
  private @Nullable OneShot passedFor(TreePath mention, int depth) {
    VarSymbol parameter = References.local(Variables.definition(mention));
    MethodSymbol method = unit.variables().declaringMethod(parameter);
    if (depth == 0
        || parameter == null
        || method == null
        || !unit.variables().writes(parameter).isEmpty()) {
      return null;
    }
    for (Call call : unit.index().callsOf(method)) {
      TreePath argument = call.argument(method.params().indexOf(parameter));
      OneShot source = argument == null ? null : OneShot.behind(argument);
      source = source != null || argument == null ? source : passedFor(argument, depth - 1);
      if (source != null) {
        return source;
      }
    }
    return null;
  }

  @Override
  boolean usesUp(Effect<Use> use, List<Effect<Use>> all) {
    if (!needsFresh(use)
        || (all.size() == 1 && TreePaths.enclosingLoopOrLambda(use.site()) == null)) {
      return false;
    }
    OneShot source = sourceOf(use);
    return source != null
        && (source.throwsOnReuse() || use.kind() == Use.TRAVERSES || drainsResult(use));
  }

  /** Reading part of a stored iterator leaves the rest for the next use. */
  private boolean drainsResult(Effect<Use> opening) {
    TreePath site = opening.origin().site();
    for (Call next = Call.on(site); next != null; next = Call.on(next.path())) {
      StreamOperation operation = StreamOperation.of(next);
      if (operation == null || operation == StreamOperation.TRUNCATES) {
        break;
      }
      if (operation == StreamOperation.TERMINAL) {
        return true;
      }
    }
    AccessPath result = Identity.of(site);
    VarSymbol holder = Variables.writtenBy(TreePaths.parent(site).getLeaf());
    return result.last().site() == site.getLeaf()
        && UseAnalysis.in(Body.around(site)).stream()
            .anyMatch(
                use ->
                    use.kind() == Use.DRAINS
                        && (use.target().equals(result)
                            || (holder != null && holder.equals(use.target().variable()))));
  }

  @Override
  boolean needsFresh(Effect<Use> use) {
    return use.kind() == Use.TRAVERSES || use.kind() == Use.OPENS;
  }

  @Override
  boolean spendsAtOnce(Effect<Use> use) {
    OneShot source = sourceOf(use);
    return source != null && source.throwsOnReuse();
  }

  /**
   * A helper may choose its passes by what it is given, and the one-shot caller may ask for one.
   */
  @Override
  boolean isDeliberate(Effect<Use> first, Effect<Use> second, List<Effect<Use>> all) {
    boolean comesFromCaller =
        References.leadingTo(first).stream().allMatch(mention -> OneShot.behind(mention) == null);
    Call call = Call.at(first.site());
    return (first.isDirect() && call != null && call.isNamed("get") && !isOperatedOn(first))
        || (comesFromCaller && (dependsOnArguments(first) || dependsOnArguments(second)));
  }

  private boolean isOperatedOn(Effect<Use> opening) {
    VarSymbol holder = Variables.writtenBy(TreePaths.parent(opening.site()).getLeaf());
    AccessPath result = holder == null ? Identity.of(opening.site()) : Identity.of(holder, unit);
    return UseAnalysis.in(body).stream()
        .anyMatch(use -> use.target().equals(result) && use.kind() != Use.CLOSES);
  }

  private boolean dependsOnArguments(Effect<Use> use) {
    for (Guard guard : Guard.at(use.site())) {
      TreePath test = Variables.definition(guard.test());
      Tree subject =
          test.getLeaf() instanceof BinaryTree comparison && Equality.sides(test).size() == 2
              ? comparison.getLeftOperand()
              : test.getLeaf();
      if (subject instanceof InstanceOfTree
          || (guard.nonNullOperand() == null
              && body.parameters().contains(Variables.named(subject)))) {
        return true;
      }
    }
    return false;
  }
}
