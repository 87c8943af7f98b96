package dev.iterlint.rules.copy.fix;

import com.sun.source.tree.Tree;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.rules.copy.quiet.ObservedIterator;
import dev.iterlint.syntax.Place;
import java.util.Optional;

/** Reads an iterator or enumeration itself, in place of the list that it was drained into. */
public final class DrainedIteratorFix {
  private DrainedIteratorFix() {}

  public static Optional<StreamRewrite> fuse(Copy copy) {
    Temporary temporary = copy.temporary();
    Place use = temporary.use();
    SingleTraversal traversal = SingleTraversal.of(use);
    if (traversal == null
        || !traversal.subject().equals(use)
        || copy.isReversed()
        || copy.copying().dropsDuplicates()
        || !DirectReadFix.hasOwnType(copy.source())
        || !ElementTypes.areAlike(copy.source(), use)
        || ObservedIterator.applies(copy, traversal)
        || !copy.isNeedless(traversal)) {
      return Optional.empty();
    }
    Place source = copy.source();
    boolean isIterator = copy.source().isA(Classes.ITERATOR);
    FixBuilder fix = temporary.startFix();
    String purpose = "to be read once by " + traversal.describe();
    if (traversal.path().isForEach()) {
      LoopRewrite loop = new LoopRewrite(traversal.path(), fix);
      LoopRewrite.Cursor cursor =
          isIterator ? LoopRewrite.Cursor.ITERATOR : LoopRewrite.Cursor.ENUMERATION;
      if (source.local() != null) {
        loop.toWhile(cursor, fix.source(source));
      } else {
        loop.toCursor(cursor, source, fix.source(source));
      }
      return StreamRewrite.of(purpose, use, fix, "Loop over it directly");
    }
    if (isIterator && traversal.kind() == SingleTraversal.Kind.FOR_EACH) {
      Tree select = traversal.call().select();
      fix.replace(select, fix.operand(source) + ".forEachRemaining");
      return StreamRewrite.of(purpose, use, fix, "Call forEachRemaining() on it");
    }
    return Optional.empty();
  }
}
