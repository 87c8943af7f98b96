package dev.iterlint.rules.deref.holder.quiet;

import static dev.iterlint.syntax.TreePaths.typeOf;

import com.google.common.collect.Iterables;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Content;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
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

  public static boolean applies(TreePath holder, Content content) {
    return standsBesideContent(holder, content) || isLabelled(holder);
  }

  /** A stream that is passed in, or used again, is only named for debugging. */
  public static boolean isStreamInUse(TreePath stream) {
    VarSymbol variable = Variables.named(stream);
    return Call.at(Variables.definition(stream)) == null
        || (variable != null && SourceUnit.of(stream).variables().uses(variable).size() > 1);
  }

  private static boolean standsBesideContent(TreePath holder, Content content) {
    TreePath text = TreePaths.parent(holder);
    while (TreePaths.parent(text).getLeaf().getKind() == Tree.Kind.PLUS) {
      text = TreePaths.parent(text);
    }
    return Call.allIn(text).stream()
        .anyMatch(call -> content.isGivenBy(call) && Identity.same(holder, call.receiver()));
  }

  /** Whether the text just before the holder ends in the last word of its type's name. */
  private static boolean isLabelled(TreePath holder) {
    Call conversion = Call.on(holder);
    TreePath sum = TreePaths.parent(conversion == null ? holder : conversion.path());
    TreePath before = sum.getLeaf() instanceof BinaryTree ? TreePaths.left(sum) : sum;
    String word = Iterables.getLast(Expressions.words(typeOf(holder).tsym.name.toString()));
    return TreePaths.constant(
                before.getLeaf() instanceof BinaryTree ? TreePaths.right(before) : before)
            instanceof String label
        && label.matches("(?is).*\\b" + Pattern.quote(word) + "\\W*");
  }
}
