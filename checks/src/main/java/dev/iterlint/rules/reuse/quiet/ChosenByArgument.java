package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.Tree;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Guard;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.syntax.Place;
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
        References.leadingTo(first).stream().allMatch(reference -> OneShot.of(reference) == null);
    return comesFromCaller
        && Stream.of(first, second)
            .flatMap(use -> Guard.at(use.site()).stream())
            .anyMatch(ChosenByArgument::testsArgument);
  }

  private static boolean testsArgument(Guard guard) {
    Place test = guard.test().definition();
    Place subject = test.isEqualityTest() ? test.left() : test;
    return subject.is(Tree.Kind.INSTANCE_OF)
        || (guard.nonNullOperand() == null
            && test.body().parameters().contains(subject.variable()));
  }
}
