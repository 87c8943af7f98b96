package dev.iterlint.rules.copy.fix;

import com.sun.source.tree.Tree;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.rules.copy.quiet.ObservedIterator;
import dev.iterlint.syntax.Place;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
        || !temporary.canInline(copy.source())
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
    String collection = traversal.path().isForEach() ? collectionBehind(source, fix) : null;
    if (collection != null) {
      return StreamRewrite.of(
          purpose, use, fix.replace(use, collection).build("Loop over the collection", Grade.SURE));
    }
    // A list that one call makes is there to allow a for-each loop, which reads better than a
    // cursor.
    if (traversal.path().isForEach() && temporary.statements().size() > 1) {
      LoopRewrite loop = new LoopRewrite(traversal.path(), fix);
      LoopRewrite.Cursor cursor =
          isIterator ? LoopRewrite.Cursor.ITERATOR : LoopRewrite.Cursor.ENUMERATION;
      if (source.local() != null) {
        loop.toWhile(cursor, fix.source(source));
      } else {
        loop.toCursor(cursor, source, fix.source(source));
      }
      return StreamRewrite.of(purpose, use, fix.build("Loop over it directly", Grade.SURE));
    }
    if (isIterator && traversal.kind() == SingleTraversal.Kind.FOR_EACH) {
      Tree select = traversal.call().select();
      fix.replace(select, fix.operand(source) + ".forEachRemaining");
      return StreamRewrite.of(purpose, use, fix.build("Call forEachRemaining() on it", Grade.SURE));
    }
    return Optional.empty();
  }

  private static @Nullable String collectionBehind(Place iterator, FixBuilder fix) {
    Place forwards = Role.GET_ITERATOR.receiverAt(iterator);
    Place backwards = Role.DESCENDING_ITERATOR.receiverAt(iterator);
    if (backwards != null && backwards.isA(Classes.NAVIGABLE_SET)) {
      return fix.source(backwards) + ".descendingSet()";
    }
    return forwards != null && forwards.isA(Classes.ITERABLE) ? fix.source(forwards) : null;
  }
}
