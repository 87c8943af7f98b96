package dev.iterlint.rules.deref.holder;

import static java.util.Objects.requireNonNull;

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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An iterator, entry, Optional or other holder is used for its content, or the reverse. */
public final class HolderAsElementRule extends Rule {
  public static final String SUMMARY =
      "A holder is used where its content was meant, or the reverse";

  public HolderAsElementRule() {
    super("HolderAsElement", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    List<Place> candidates = new ArrayList<>(Mismatches.of(unit).at(Mismatches.Level.HOLDER));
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
    SourceUnit unit = candidate.unit();
    Comparison comparison = Mismatches.of(unit).in(candidate, Mismatches.Level.HOLDER);
    if (comparison != null && IterationCode.includes(comparison)) {
      findings.accept(HolderMismatchFinder.of(comparison));
    } else if (TextUses.isText(candidate)) {
      HolderInTextFinder.at(candidate).ifPresent(findings);
    } else if (candidate.isMethodReference() && TextSink.of(Call.at(candidate)) != null) {
      HolderInTextFinder.handedTo(requireNonNull(Call.at(candidate))).ifPresent(findings);
    } else {
      NullFilterFinder.at(candidate).ifPresent(findings);
    }
  }
}
