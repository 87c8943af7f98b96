package dev.iterlint.rules.copy.fix;

import com.sun.source.tree.Tree;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.model.Classes;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.Optional;

/** Reads a source from its far end, in place of a copy that was reversed. */
public final class BackwardReadFix {
  private static final String TITLE = "Read the source backwards";

  private BackwardReadFix() {}

  public static Optional<Fix> fix(Copy copy, SingleTraversal traversal) {
    Place use = copy.temporary().use();
    Place source = copy.source();
    if (!traversal.subject().equals(use)
        || traversal.kind() == SingleTraversal.Kind.HELPER
        || !copy.temporary().canInline(source)
        || !DirectReadFix.hasOwnType(source)
        || !DirectReadFix.haveSameElements(source, use, traversal)) {
      return Optional.empty();
    }
    FixBuilder fix = copy.temporary().startFix();

    boolean isList = source.isA(Classes.LIST);
    String receiver = fix.operand(source);
    // A sorted view would pass its comparator on to a constructor that takes it.
    boolean takesAnyView = isList || traversal.kind() != SingleTraversal.Kind.LIBRARY;
    if (takesAnyView
        && copy.source().unit().targetsAtLeast(21)
        && source.isA(Classes.SEQUENCED_COLLECTION)) {
      return fix.replace(use, receiver + ".reversed()").build(TITLE, Grade.SURE);
    }
    if (takesAnyView && source.isA(Classes.NAVIGABLE_SET)) {
      return fix.replace(use, receiver + ".descendingSet()").build(TITLE, Grade.SURE);
    }
    if (isList && usesGuava(copy.source().unit())) {
      String view = fix.type(Classes.LISTS) + ".reverse(" + fix.source(source) + ")";
      return fix.replace(use, view).build(TITLE, Grade.SURE);
    }
    if (traversal.kind() == SingleTraversal.Kind.FOR_EACH && source.isA(Classes.DEQUE)) {
      Tree select = traversal.call().select();
      return fix.replace(select, receiver + ".descendingIterator().forEachRemaining")
          .build(TITLE, Grade.SURE);
    }
    if (traversal.kind() != SingleTraversal.Kind.LOOP) {
      return Optional.empty();
    }
    LoopRewrite loop = new LoopRewrite(traversal.path(), fix);
    if (source.isA(Classes.DEQUE)) {
      loop.toCursor(LoopRewrite.Cursor.ITERATOR, source, receiver + ".descendingIterator()");
    } else if (isList && isCheapToRepeat(source)) {
      loop.toCursor(
          LoopRewrite.Cursor.BACKWARDS, source, "%s.listIterator(%1$s.size())".formatted(receiver));
    } else {
      return Optional.empty();
    }
    return fix.build(TITLE, Grade.SURE);
  }

  private static boolean isCheapToRepeat(Place source) {
    Ownership owned = Ownership.of(source);
    return Footprint.of(source).isPure() && !(owned.isFresh() && owned.variable() == null);
  }

  /** Guava on the class path may be another library's dependency; an import shows it is not. */
  private static boolean usesGuava(SourceUnit unit) {
    return unit.tree().getImports().stream()
        .anyMatch(each -> each.getQualifiedIdentifier().toString().startsWith(Classes.GUAVA));
  }
}
