package dev.iterlint.rules.copy;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.util.TreePath;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.Fix;
import dev.iterlint.rules.copy.fix.DrainedIteratorFix;
import dev.iterlint.rules.copy.fix.FirstElementFix;
import dev.iterlint.rules.copy.fix.StreamQueryFix;
import dev.iterlint.rules.copy.fix.StreamRewrite;
import dev.iterlint.rules.copy.fix.StreamTraversalFix;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A stream or iterator is collected only to be traversed or queried once. */
public final class CollectBeforeTraversalRule extends Rule {
  public static final String SUMMARY =
      "These elements are collected only to be traversed or queried once";

  private static final ImmutableList<String> TERMINALS =
      ImmutableList.of("collect", "toList", "toArray");

  public CollectBeforeTraversalRule() {
    super("CollectBeforeTraversal", SUMMARY);
  }

  @Override
  public List<TreePath> candidates(SourceUnit unit) {
    Set<TreePath> candidates = new LinkedHashSet<>(unit.index().callsNamed(TERMINALS));
    for (TreePath copy : Suspects.in(unit)) {
      if (!(copy.getLeaf() instanceof NewArrayTree)) {
        candidates.add(copy);
      }
    }
    return new ArrayList<>(candidates);
  }

  @Override
  public void inspect(TreePath candidate, Consumer<Finding> findings) {
    SourceUnit unit = SourceUnit.of(candidate);
    Collected collected = Collected.at(candidate);
    Copy drained = collected == null ? Copy.at(candidate) : null;
    Optional<StreamRewrite> fusion;
    String what;
    if (collected != null) {
      fusion = fuse(collected, unit);
      what = Finding.quote(collected.stream()) + " is collected";
    } else if (drained != null && drained.drainsIterator()) {
      fusion = DrainedIteratorFix.fuse(drained);
      what = Finding.quote(drained.source()) + " is drained into a list";
    } else {
      return;
    }
    if (fusion.isPresent()) {
      Fix fix = fusion.get().fix();
      String message =
          what
              + " only "
              + fusion.get().purpose()
              + "; "
              + Ascii.toLowerCase(fix.title().charAt(0))
              + fix.title().substring(1);
      findings.accept(
          Finding.at(candidate, message)
              .relatedTo(fusion.get().use(), "the only use")
              .withFixes(List.of(fix)));
    }
  }

  private static Optional<StreamRewrite> fuse(Collected collected, SourceUnit unit) {
    TreePath creation = collected.call().path();
    Temporary temporary = Temporary.of(creation);
    if (temporary == null) {
      return FirstElementFix.fuse(collected, unit);
    }
    SingleTraversal reading = SingleTraversal.of(temporary.use());
    Optional<StreamRewrite> fusion =
        reading == null
            ? new StreamQueryFix(collected, temporary, unit).fuse()
            : new StreamTraversalFix(collected, temporary, reading, unit).fuse();
    return fusion.filter(unused -> temporary.canMove(creation));
  }
}
