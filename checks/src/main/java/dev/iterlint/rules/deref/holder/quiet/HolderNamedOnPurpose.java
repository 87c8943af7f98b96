package dev.iterlint.rules.deref.holder.quiet;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Content;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.regex.Pattern;

/**
 * The text is about the holder: it says so, shows the content too, or names a stream that stays in
 * use.
 *
 * <pre>{@code
 * while (names.hasNext()) {
 *   System.out.println(names.next().length() + " from iterator " + names);
 * }
 * }</pre>
 */
public final class HolderNamedOnPurpose {
  private HolderNamedOnPurpose() {}

  public static boolean applies(Place holder, Content content) {
    return standsBesideContent(holder, content) || isLabelled(holder);
  }

  /** A stream that is passed in, or used again, is only named for debugging. */
  public static boolean isStreamInUse(Place stream) {
    VarSymbol variable = stream.variable();
    return Call.at(stream.definition()) == null
        || (variable != null && stream.unit().uses(variable).size() > 1);
  }

  private static boolean standsBesideContent(Place holder, Content content) {
    Place text = holder.user();
    while (text.user().is(Tree.Kind.PLUS)) {
      text = text.user();
    }
    return Call.allIn(text).stream()
        .anyMatch(call -> content.isGivenBy(call) && Identity.same(holder, call.receiver()));
  }

  /** Whether the text just before the holder ends in the last word of its type's name. */
  private static boolean isLabelled(Place holder) {
    Call conversion = Call.on(holder);
    Place sum = (conversion == null ? holder : conversion.path()).user();
    Place before = sum.isBinary() ? sum.left() : sum;
    String word = Iterables.getLast(Expressions.words(holder.type().tsym.name.toString()), "");
    return (before.isBinary() ? before.right() : before).constant() instanceof String label
        && label.matches("(?is).*\\b" + Pattern.quote(word) + "\\W*");
  }
}
