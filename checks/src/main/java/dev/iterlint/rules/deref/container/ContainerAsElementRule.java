package dev.iterlint.rules.deref.container;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Mismatches;
import dev.iterlint.rules.deref.TextUses;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import java.util.ArrayList;
import java.util.List;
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
    List<Place> candidates = new ArrayList<>(Mismatches.of(unit).at(Mismatches.Level.CONTAINER));
    for (Place call : unit.index().callsNamed(Role.SINGLETON.names())) {
      if (call.tree() instanceof MethodInvocationTree factory
          && factory.getArguments().size() == 1
          && isContainer(getType(factory.getArguments().get(0)), unit)) {
        candidates.add(call);
      }
    }
    for (Place value : TextUses.candidates(unit)) {
      if (isContainer(getType(value.tree()), unit) && value.enclosingLoopOrLambda() != null) {
        candidates.add(value);
      }
    }
    return candidates;
  }

  private static boolean isContainer(@Nullable Type type, SourceUnit unit) {
    return type instanceof Type.ArrayType || Supertypes.of(unit).is(type, Classes.COLLECTION);
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    SourceUnit unit = candidate.unit();
    Comparison comparison = Mismatches.of(unit).in(candidate, Mismatches.Level.CONTAINER);
    SingletonFinder singleton = SingletonFinder.mistakenAt(candidate);
    if (singleton != null) {
      findings.accept(singleton.finding());
    } else if (comparison != null && !SingletonFinder.explains(comparison)) {
      ContainerMismatchFinder.of(comparison).ifPresent(findings);
    } else if (comparison == null && TextUses.isText(candidate)) {
      IteratedSource.inText(candidate).ifPresent(findings);
    }
  }
}
