package dev.iterlint.rules.deref.holder;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.TextSink;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Mismatches;
import dev.iterlint.rules.deref.TextUses;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An iterator, entry, Optional or other holder is used for its content, or the reverse. */
public final class HolderAsElementRule extends Rule {
  public static final String SUMMARY =
      "A holder is used where its content was meant, or the reverse";

  public HolderAsElementRule() {
    super("HolderAsElement", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    List<Place> candidates = Mismatches.at(Mismatches.Level.HOLDER, unit);
    for (Place value : TextUses.candidates(unit)) {
      if (value.isA(Classes.ITERATOR, Classes.ENUMERATION, Classes.BASE_STREAM)
          || Classes.isOptional(value.type().tsym)) {
        candidates.add(value);
      }
    }
    for (Place filter : Role.FILTER.callsIn(unit)) {
      List<Type> elements = filter.type().getTypeArguments();
      if (elements.size() == 1
          && Classes.isOptional(elements.get(0).tsym)
          && filter.tree() instanceof MethodInvocationTree call) {
        candidates.addAll(filter.children(call.getArguments()));
      }
    }
    candidates.addAll(TextUses.references(unit));
    return candidates;
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    Optional.ofNullable(findingAt(candidate)).ifPresent(findings);
  }

  private static @Nullable Finding findingAt(Place candidate) {
    Comparison comparison = Mismatches.in(candidate, Mismatches.Level.HOLDER);
    if (comparison != null && IterationCode.includes(comparison)) {
      return HolderMismatchFinder.of(comparison);
    }
    if (TextUses.isText(candidate)) {
      return HolderInTextFinder.at(candidate);
    }
    Call call = Call.at(candidate);
    return call != null && call.isReference() && TextSink.of(call) != null
        ? HolderInTextFinder.handedTo(call)
        : NullFilterFinder.at(candidate);
  }
}
