package dev.iterlint.rules.deref.holder;

import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Supertypes.isA;
import static dev.iterlint.syntax.TreePaths.typeOf;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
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
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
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
  public List<TreePath> candidates(SourceUnit unit) {
    List<TreePath> candidates = new ArrayList<>(Mismatches.of(unit).at(Mismatches.Level.HOLDER));
    for (TreePath value : TextUses.candidates(unit)) {
      if (isA(value, ITERATOR, ENUMERATION, BASE_STREAM)
          || Classes.isOptional(typeOf(value).tsym)) {
        candidates.add(value);
      }
    }
    for (TreePath filter : Role.FILTER.callsIn(unit)) {
      List<Type> elements = typeOf(filter).getTypeArguments();
      if (elements.size() == 1
          && Classes.isOptional(elements.get(0).tsym)
          && filter.getLeaf() instanceof MethodInvocationTree call) {
        candidates.addAll(TreePaths.children(filter, call.getArguments()));
      }
    }
    candidates.addAll(TextUses.references(unit));
    return candidates;
  }

  @Override
  public void inspect(TreePath candidate, Consumer<Finding> findings) {
    SourceUnit unit = SourceUnit.of(candidate);
    Comparison comparison = Mismatches.of(unit).in(candidate, Mismatches.Level.HOLDER);
    if (comparison != null && IterationCode.includes(comparison)) {
      findings.accept(HolderMismatchFinder.of(comparison));
    } else if (TextUses.isText(candidate)) {
      HolderInTextFinder.at(candidate).ifPresent(findings);
    } else if (candidate.getLeaf() instanceof MemberReferenceTree
        && TextSink.of(Call.at(candidate)) != null) {
      HolderInTextFinder.handedTo(requireNonNull(Call.at(candidate))).ifPresent(findings);
    } else {
      NullFilterFinder.at(candidate).ifPresent(findings);
    }
  }
}
