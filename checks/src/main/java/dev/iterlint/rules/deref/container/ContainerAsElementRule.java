package dev.iterlint.rules.deref.container;

import com.sun.source.tree.MethodInvocationTree;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Mismatches;
import dev.iterlint.rules.deref.TextUses;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An array or collection is used where its elements were meant. */
public final class ContainerAsElementRule extends Rule {
  public static final String SUMMARY =
      "An array or collection is used where its elements were meant";

  public ContainerAsElementRule() {
    super("ContainerAsElement", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    List<Place> candidates = Mismatches.at(Mismatches.Level.CONTAINER, unit);
    for (Place call : unit.index().callsNamed(Role.SINGLETON.names())) {
      if (call.tree() instanceof MethodInvocationTree factory
          && factory.getArguments().size() == 1
          && isContainer(call.child(factory.getArguments().get(0)))) {
        candidates.add(call);
      }
    }
    for (Place value : TextUses.candidates(unit)) {
      if (isContainer(value) && value.enclosingLoopOrLambda() != null) {
        candidates.add(value);
      }
    }
    return candidates;
  }

  private static boolean isContainer(Place value) {
    return value.isArray() || value.isA(Classes.COLLECTION);
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    Optional.ofNullable(findingAt(candidate)).ifPresent(findings);
  }

  private static @Nullable Finding findingAt(Place candidate) {
    SingletonFinder singleton = SingletonFinder.mistakenAt(candidate);
    if (singleton != null) {
      return singleton.finding();
    }
    Comparison comparison = Mismatches.in(candidate, Mismatches.Level.CONTAINER);
    if (comparison != null) {
      return SingletonFinder.explains(comparison) ? null : ContainerMismatchFinder.of(comparison);
    }
    return TextUses.isText(candidate) ? IteratedSource.inText(candidate) : null;
  }
}
