package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Layout;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.rules.mutation.Iteration;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.Optional;

/** Traverses a copy, of the kind that keeps the order and the elements. */
final class SnapshotFix {

  private final Conflict conflict;
  private final SourceUnit unit;
  private final FixBuilder fix;

  private SnapshotFix(Conflict conflict) {
    this.conflict = conflict;
    this.unit = conflict.unit();
    this.fix = new FixBuilder(conflict.opening());
  }

  static Optional<Fix> of(Conflict conflict) {
    SnapshotFix snapshot = new SnapshotFix(conflict);
    boolean made =
        !WorklistFix.isPossible(conflict)
            && snapshot.onlyReads()
            && snapshot.copy()
            && snapshot.skipRemoved();
    return made ? snapshot.fix.build("Iterate over a copy", Grade.SURE) : Optional.empty();
  }

  /** Whether nothing is written through the traversal, which would change the copy instead. */
  private boolean onlyReads() {
    VarSymbol cursor = conflict.cursor();
    if (cursor != null) {
      return unit.writes(cursor).isEmpty()
          && unit.uses(cursor).stream().noneMatch(use -> mayWrite(use, cursor));
    }
    Call call = Call.at(conflict.opening());
    return call == null || (Change.of(call) == null && conflict.source().isWithin(call.tree()));
  }

  private boolean mayWrite(Place use, VarSymbol cursor) {
    Call on = Call.on(use);
    Call taking = Call.taking(use);
    if (on != null) {
      return Change.of(on) != null || View.of(on) != null;
    }
    if (taking == null) {
      return use.holder() != null;
    }
    AccessPath own = Identity.of(cursor, unit);
    return Callees.isUnseen(taking.path())
        || ChangeAnalysis.at(taking.path()).stream()
            .anyMatch(change -> change.target().startsWith(own));
  }

  private boolean copy() {
    if (conflict.kind() == Conflict.Kind.SUB_LIST) {
      return copyInto(Classes.ARRAY_LIST, conflict.opening());
    }
    Place source = conflict.source();
    AccessPath object = Identity.of(source);
    if (isOverChunks()) {
      // The chunks are sublists, so a copy of them would go stale all the same.
      return copyInto(
          Classes.ARRAY_LIST,
          requireNonNull(requireNonNull(Call.at(source.definition())).argument(0)));
    } else if (conflict.kind() == Conflict.Kind.ITERATOR
        && Role.DESCENDING_ITERATOR.matches(Call.at(conflict.opening()))) {
      return copyInto(Classes.LINKED_LIST, source);
    } else if (source.isA(Classes.MAP)) {
      return copyMap(source);
    } else if (source.isA(Classes.MULTIMAP)) {
      fix.wrap(source, fix.type(Classes.GUAVA + "LinkedListMultimap") + ".create(", ")");
      return true;
    } else if (object.last().view() == View.ENTRIES
        && source.isA(Classes.SET)
        && entriesGoStale(source)) {
      Place map = View.of(Call.at(source)) == null ? null : Call.receiverAt(source);
      return map != null && map.isA(Classes.MAP) && !writesEntries() && copyMap(map);
    } else if (source.isA(Classes.COLLECTION)) {
      return isPlainCursor() && copyInto(Classes.ARRAY_LIST, source);
    } else if (source.isA(Classes.ITERABLE)
        && object.hasView(View.FILTERED, View.TRANSFORMED, View.JOINED)) {
      // Only Guava makes these views, so the user has it.
      fix.wrap(source, fix.type(Classes.LISTS) + ".newArrayList(", ")");
      return true;
    }
    return false;
  }

  private boolean isOverChunks() {
    return Role.PARTITION.matches(Call.at(conflict.source().definition()));
  }

  /** A list cannot give the special iterators of other classes. */
  private boolean isPlainCursor() {
    VarSymbol cursor = conflict.cursor();
    return cursor == null
        || cursor.type.tsym.packge().getQualifiedName().contentEquals("java.util");
  }

  /** Sorted and identity maps reuse their entries for other keys. */
  private boolean entriesGoStale(Place entries) {
    boolean ofMultimap =
        View.underlying(entries.definition())
            .isA(Classes.MULTIMAP, Classes.TABLE, Classes.MULTISET);
    boolean removes =
        conflict.changes().stream()
            .anyMatch(change -> change.kind().removes() || change.kind() == Change.COMPUTES);
    Origins origins = Origins.of(entries);
    return origins.anySeenIs(Trait.COMPARES_BY_IDENTITY)
        || (removes
            && !ofMultimap
            && (origins.isOpen() || !origins.allSeenAre(Trait.STABLE_ENTRIES)));
  }

  private boolean writesEntries() {
    Traversal traversal = conflict.traversal();
    return traversal == null
        || ChangeAnalysis.ofRunning(traversal.body()).stream()
            .anyMatch(
                change ->
                    change.kind() == Change.OVERWRITES
                        && traversal.elements().contains(change.target()));
  }

  private boolean copyMap(Place map) {
    boolean byIdentity = Origins.of(map).anySeenIs(Trait.COMPARES_BY_IDENTITY);
    return copyInto(byIdentity ? Classes.IDENTITY_HASH_MAP : Classes.LINKED_HASH_MAP, map);
  }

  private boolean copyInto(String className, Place original) {
    fix.wrap(original, "new " + fix.type(className) + "<>(", ")");
    return true;
  }

  /** A copy still holds what the loop removes ahead of itself; false if that cannot be skipped. */
  private boolean skipRemoved() {
    Traversal traversal = conflict.traversal();
    if (traversal == null) {
      return conflict.kind() == Conflict.Kind.SUB_LIST
          || conflict.changes().stream()
              .noneMatch(change -> change.kind().removes() && change.kind() != Change.CLEARS);
    }
    if (conflict.changes().stream().noneMatch(this::removesAnother)) {
      return true;
    }
    Place source = conflict.source();
    if (!traversal.isLoop()
        || traversal.variables().size() != 1
        || !Footprint.isRepeatable(source)
        || !source.isA(Classes.COLLECTION)
        || Identity.of(source).hasView(View.SUB_LIST, View.TRANSFORMED)) {
      return false;
    }
    VarSymbol element = traversal.variables().get(0);
    boolean entries = Role.ENTRY_SET.matches(Call.at(source));
    Place map = (entries ? Role.ENTRY_SET : Role.KEY_SET).receiverAt(source);
    String key = element.name + (entries ? ".getKey()" : "");
    String present =
        map == null ? fix.operand(source) + ".contains(" : fix.operand(map) + ".containsKey(";
    String step = Layout.of(unit).indentStep(conflict.first().site());
    String skip = "if (!%s%s)) {\n%scontinue;\n}".formatted(present, key, step);
    Place first = traversal.body().statements().get(0);
    if (traversal.kind() == Traversal.Kind.FOR_EACH) {
      fix.insertBefore(first, skip);
      return true;
    }
    fix.insertAfter(first, skip);
    return first.isDeclaration() && first.declared().equals(element);
  }

  /** Whether the change names what it removes, and that is not visibly the current element. */
  private boolean removesAnother(Effect<Change> change) {
    Iteration iteration = conflict.iteration();
    boolean names =
        change.kind() == Change.REMOVES
            || (change.kind() == Change.REMOVES_SOME && !change.operands().isEmpty());
    if (!names || isOverChunks() || !iteration.isChangedBy(change)) {
      return false;
    }
    boolean isListener = !change.isDirect() && iteration.leadsTo(Identity.receiver(change.call()));
    boolean takesNext =
        change.call().arguments().stream().map(Call::at).anyMatch(Access.NEXT::matches);
    return !isListener
        && !takesNext
        && change.operands().stream()
            .noneMatch(
                operand -> iteration.isCurrent(operand) || iteration.isIdOfValue(operand, change));
  }
}
