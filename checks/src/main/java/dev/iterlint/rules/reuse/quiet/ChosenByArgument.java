package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Guard;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.stream.Stream;

/**
 * An argument decides whether a method traverses twice, and the caller with the one-shot object may
 * say no.
 *
 * <pre>{@code
 * if (twice) {
 *   names.forEach(out::add);
 * }
 * }</pre>
 */
public final class ChosenByArgument {
  private ChosenByArgument() {}

  public static boolean applies(Effect<Use> first, Effect<Use> second) {
    boolean comesFromCaller =
        References.leadingTo(first).stream()
            .allMatch(reference -> OneShot.behind(reference) == null);
    return comesFromCaller
        && Stream.of(first, second)
            .flatMap(use -> Guard.at(use.site()).stream())
            .anyMatch(ChosenByArgument::testsArgument);
  }

  private static boolean testsArgument(Guard guard) {
    TreePath test = Variables.definition(guard.test());
    Tree.Kind kind = test.getLeaf().getKind();
    TreePath subject =
        kind == Tree.Kind.EQUAL_TO || kind == Tree.Kind.NOT_EQUAL_TO ? TreePaths.left(test) : test;
    return subject.getLeaf() instanceof InstanceOfTree
        || (guard.nonNullOperand() == null
            && Body.around(test).parameters().contains(Variables.named(subject)));
  }
}
