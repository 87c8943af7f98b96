package dev.iterlint.rules.reuse;

import com.google.common.collect.Iterables;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.rules.reuse.fix.CollectOnceFix;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object is used up, and then used again.
 *
 * @param second the same as {@code first} if that runs repeatedly
 * @param later every use that can follow the first
 * @param all every use of the object in the body, in source order
 * @param certain whether every way to the second use passes the first
 */
public record Reuse(
    Effect<Use> first,
    Effect<Use> second,
    List<Effect<Use>> later,
    List<Effect<Use>> all,
    boolean certain) {
  public AccessPath target() {
    return first.target();
  }

  public Body body() {
    return Body.around(first.site());
  }

  public SourceUnit unit() {
    return first.unit();
  }

  public boolean isRepetition() {
    return first.site().getLeaf() == second.site().getLeaf();
  }

  /** The expression for the object in the second use, if the first has one like it. */
  public @Nullable TreePath subject() {
    List<TreePath> earlier = References.leadingTo(first);
    for (TreePath reference : References.leadingTo(second)) {
      if (earlier.stream().anyMatch(other -> References.areAlike(reference, other))) {
        return reference;
      }
    }
    return null;
  }

  /** What to call the object in a message. */
  String name() {
    TreePath subject = subject();
    for (Effect<Use> step : second.chain()) {
      subject = subject != null ? subject : Iterables.getFirst(References.leadingTo(step), null);
    }
    VarSymbol variable = target().variable();
    return subject != null
        ? Finding.quote(subject)
        : "'" + (variable != null ? variable.name : target()) + "'";
  }

  /** What the first use is, as in "count()" or "the loop". */
  String agent() {
    Call call = Call.at(first.site());
    if (call == null || first.site().getParentPath().getLeaf() instanceof TryTree) {
      return TreePaths.isLoop(first.site().getLeaf())
          ? "the loop"
          : first.kind() == Use.CLOSES ? "the try statement" : "flatMap()";
    }
    return call.describe();
  }

  /** Where the first use is: "on line 7", or in an earlier run of the same code. */
  String when() {
    TreePath loop = TreePaths.enclosingLoopOrLambda(first.site());
    if (!isRepetition()) {
      return "on line " + unit().line(first.site());
    }
    return loop != null && TreePaths.isLoop(loop.getLeaf())
        ? "in an earlier round of the loop on line " + unit().line(loop)
        : "in an earlier call of the function on line "
            + unit().line((loop == null ? first.site() : loop).getLeaf());
  }

  /** The finding, with a word on the fix's cost or, where there is none, on what to do. */
  Finding finding(String message, List<Fix> fixes, String advice) {
    boolean collects = !fixes.isEmpty() && fixes.get(0).title().equals(CollectOnceFix.TITLE);
    String ending =
        fixes.isEmpty() ? "; " + advice : collects ? " (the fix holds all elements in memory)" : "";
    Finding finding = Finding.at(second.site(), message + ending).withFixes(fixes);
    return isRepetition() ? finding : finding.relatedTo(first.site(), "it is used up here");
  }
}
