package dev.iterlint.rules.reuse;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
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
    return first.site().body();
  }

  public boolean isRepetition() {
    return first.site().equals(second.site());
  }

  /** The last place in the body that needs the object. */
  public Place last() {
    return Iterables.getLast(later).site();
  }

  /** The expression for the object in the second use, if the first has one like it. */
  public @Nullable Place subject() {
    List<Place> earlier = References.leadingTo(first);
    for (Place reference : References.leadingTo(second)) {
      if (earlier.stream().anyMatch(other -> References.areAlike(reference, other))) {
        return reference;
      }
    }
    return null;
  }

  /** What to call the object in a message. */
  String name() {
    Place subject = subject();
    for (Effect<Use> step : second.chain()) {
      subject = subject != null ? subject : Iterables.getFirst(References.leadingTo(step), null);
    }
    VarSymbol variable = target().variable();
    return subject != null
        ? subject.quote()
        : "'" + (variable != null ? variable.name : target()) + "'";
  }

  /** What the first use is, as in "count()" or "the loop". */
  String agent() {
    Call call = Call.at(first.site());
    if (call == null || first.site().up().is(Tree.Kind.TRY)) {
      return first.site().isLoop()
          ? "the loop"
          : first.kind() == Use.CLOSES ? "the try statement" : "flatMap()";
    }
    return call.describe();
  }

  /** Where the first use is: "on line 7", or in an earlier run of the same code. */
  String when() {
    Place loop = first.site().enclosingLoopOrLambda();
    if (!isRepetition()) {
      return "on line " + first.site().line();
    }
    return loop != null && loop.isLoop()
        ? "in an earlier round of the loop on line " + loop.line()
        : "in an earlier call of the function on line "
            + (loop == null ? first.site() : loop).line();
  }

  /** The finding, with its fixes or else a word on what to do. */
  Finding finding(String message, List<Fix> fixes, String advice) {
    Finding finding = Finding.at(second.site(), message).withFixesOrAdvice(fixes, advice);
    return isRepetition() ? finding : finding.relatedTo(first.site(), "it is used up here");
  }
}
