package dev.iterlint.rules.mutation.fix;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Layout;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.model.View;
import dev.iterlint.proof.SideEffects;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.rules.mutation.CurrentElement;
import dev.iterlint.rules.mutation.quiet.KeyPresence;
import dev.iterlint.rules.mutation.quiet.TolerantCollection;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;

/** Traverses a copy, of the kind that keeps the order and the elements. */
final class SnapshotFix {
  private static final String TITLE = "Iterate over a copy";

  private final Conflict conflict;
  private final SourceUnit unit;
  private final Supertypes supertypes;
  private final FixBuilder fix;

  private SnapshotFix(Conflict conflict, SourceUnit unit) {
    this.conflict = conflict;
    this.unit = unit;
    this.supertypes = Supertypes.of(unit);
    this.fix = new FixBuilder(unit, conflict.opening());
  }

  static Optional<Fix> of(Conflict conflict, SourceUnit unit) {
    SnapshotFix snapshot = new SnapshotFix(conflict, unit);
    boolean made =
        !WorklistFix.isPossible(conflict, unit)
            && snapshot.onlyReads()
            && snapshot.copy()
            && snapshot.skipRemoved();
    return made ? snapshot.fix.build(TITLE) : Optional.empty();
  }

  /** Whether nothing is written through the traversal, which would change the copy instead. */
  private boolean onlyReads() {
    VarSymbol cursor = conflict.cursor();
    if (cursor != null) {
      return unit.variables().writes(cursor).isEmpty()
          && unit.variables().uses(cursor).stream().noneMatch(use -> mayWrite(use, cursor));
    }
    Call call = Call.at(conflict.opening());
    return call == null
        || (Change.TABLE.lookup(call, unit) == null
            && TreePaths.isWithin(conflict.source(), call.tree()));
  }

  private boolean mayWrite(TreePath use, VarSymbol cursor) {
    Call on = Call.on(use);
    Call taking = Call.taking(use);
    if (on != null) {
      return Change.TABLE.lookup(on, unit) != null || View.of(on, unit) != null;
    }
    if (taking == null) {
      return Variables.writtenBy(TreePaths.parent(use).getLeaf()) != null;
    }
    AccessPath own = Identity.of(unit).ref(cursor);
    boolean unseen =
        !Classes.isLibrary(taking.method()) && unit.index().body(taking.method()) == null;
    return unseen
        || ChangeAnalysis.of(unit).at(taking.path()).stream()
            .anyMatch(change -> change.target().startsWith(own));
  }

  private boolean copy() {
    if (conflict.kind() == Conflict.Kind.SUB_LIST) {
      return copyInto(Classes.ARRAY_LIST, conflict.opening());
    }
    TreePath source = conflict.source();
    AccessPath ref = Identity.of(unit).ref(source);
    if (isOverChunks()) {
      // The chunks are sublists, so a copy of them would go stale all the same.
      return copyInto(
          Classes.ARRAY_LIST,
          requireNonNull(requireNonNull(Call.at(unit.variables().definition(source))).argument(0)));
    } else if (conflict.kind() == Conflict.Kind.ITERATOR
        && requireNonNull(Call.at(conflict.opening())).isNamed("descendingIterator")) {
      return copyInto("java.util.LinkedList", source);
    } else if (supertypes.is(source, Classes.MAP)) {
      return copyMap(source);
    } else if (supertypes.is(source, Classes.MULTIMAP)) {
      fix.wrap(source.getLeaf(), fix.type(Classes.GUAVA + "LinkedListMultimap") + ".create(", ")");
      return true;
    } else if (ref.last().view() == View.ENTRIES
        && supertypes.is(source, Classes.SET)
        && entriesGoStale(source)) {
      Call entrySet = Call.at(source);
      TreePath map =
          entrySet == null || View.of(entrySet, unit) == null ? null : entrySet.receiver();
      return map != null && supertypes.is(map, Classes.MAP) && !writesEntries() && copyMap(map);
    } else if (supertypes.is(source, Classes.COLLECTION)) {
      return isPlainCursor() && copyInto(Classes.ARRAY_LIST, source);
    } else if (supertypes.is(source, Classes.ITERABLE)
        && ref.hasView(View.FILTERED, View.TRANSFORMED, View.JOINED)) {
      // Only Guava makes these views, so the user has it.
      fix.wrap(source.getLeaf(), fix.type(Classes.LISTS) + ".newArrayList(", ")");
      return true;
    }
    return false;
  }

  private boolean isOverChunks() {
    Call call = Call.at(unit.variables().definition(conflict.source()));
    return call != null && call.isNamed("partition") && View.of(call, unit) != null;
  }

  /** A list cannot give the special iterators of other classes. */
  private boolean isPlainCursor() {
    VarSymbol cursor = conflict.cursor();
    return cursor == null
        || cursor.type.tsym.packge().getQualifiedName().contentEquals("java.util");
  }

  /** Sorted and identity maps reuse their entries for other keys. */
  private boolean entriesGoStale(TreePath entries) {
    boolean ofMultimap =
        supertypes.is(
            TolerantCollection.viewed(unit.variables().definition(entries), unit),
            Classes.MULTIMAP,
            Classes.TABLE,
            Classes.MULTISET);
    boolean removes =
        conflict.changes().stream()
            .anyMatch(change -> change.kind().removes() || change.kind() == Change.COMPUTES);
    List<TreePath> sources = Origins.of(entries, unit).sources();
    boolean isHashMap =
        !sources.isEmpty()
            && !Origins.of(entries, unit).isOpen()
            && sources.stream().allMatch(source -> supertypes.is(source, "java.util.HashMap"));
    return isIdentityMap(entries) || (removes && !ofMultimap && !isHashMap);
  }

  private boolean writesEntries() {
    Traversal traversal = conflict.traversal();
    return traversal == null
        || ChangeAnalysis.of(unit).ofRunning(traversal.body()).stream()
            .anyMatch(
                change ->
                    change.kind() == Change.OVERWRITES
                        && traversal.elements(unit).contains(change.target()));
  }

  private boolean isIdentityMap(TreePath map) {
    return supertypes.is(TolerantCollection.viewed(map, unit), "java.util.IdentityHashMap")
        || Origins.of(map, unit).sources().stream()
            .anyMatch(source -> supertypes.is(source, "java.util.IdentityHashMap"));
  }

  private boolean copyMap(TreePath map) {
    return copyInto(
        isIdentityMap(map) ? "java.util.IdentityHashMap" : Classes.LINKED_HASH_MAP, map);
  }

  private boolean copyInto(String className, TreePath original) {
    fix.wrap(original.getLeaf(), "new " + fix.type(className) + "<>(", ")");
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
    if (conflict.changes().stream().noneMatch(change -> removesAnother(change, traversal))) {
      return true;
    }
    TreePath source = conflict.source();
    if (!traversal.isLoop()
        || traversal.variables().size() != 1
        || !SideEffects.absent(source, unit)
        || !supertypes.is(source, Classes.COLLECTION)
        || Identity.of(unit).ref(source).hasView(View.SUB_LIST, View.TRANSFORMED)) {
      return false;
    }
    VarSymbol element = traversal.variables().get(0);
    Call view = Call.at(source);
    boolean entries = view != null && view.isNamed("entrySet");
    TreePath map = view != null && (entries || view.isNamed("keySet")) ? view.receiver() : null;
    String present =
        map != null && supertypes.is(map, Classes.MAP)
            ? fix.operand(map.getLeaf())
                + ".containsKey("
                + element.name
                + (entries ? ".getKey())" : ")")
            : fix.operand(source.getLeaf()) + ".contains(" + element.name + ")";
    String skip =
        "if (!"
            + present
            + ") {\n"
            + Layout.of(unit).indentStep(conflict.first().site())
            + "continue;\n}";
    TreePath first = TreePaths.statements(traversal.body()).get(0);
    if (traversal.kind() == Traversal.Kind.FOR_EACH) {
      fix.insertBefore(first, skip);
      return true;
    }
    fix.insertAfter(first, skip);
    return first.getLeaf() instanceof VariableTree declaration
        && getSymbol(declaration).equals(element);
  }

  /** Whether the change names what it removes, and that is not visibly the current element. */
  private boolean removesAnother(Effect<Change> change, Traversal traversal) {
    boolean names =
        change.kind() == Change.REMOVES
            || (change.kind() == Change.REMOVES_SOME && !change.operands().isEmpty());
    if (!names
        || isOverChunks()
        || !change
            .target()
            .backing()
            .equals(Identity.of(unit).iterated(conflict.source()).backing())) {
      return false;
    }
    CurrentElement visit =
        new CurrentElement(traversal, Identity.of(unit).iterated(conflict.source()), unit);
    Call call = requireNonNull(Call.at(change.site()));
    boolean isListener = !change.isDirect() && visit.leadsTo(Identity.of(unit).receiver(call));
    boolean takesNext =
        call.arguments().stream()
            .anyMatch(argument -> Access.NEXT.describes(Call.at(argument), unit));
    return !isListener
        && !takesNext
        && change.operands().stream()
            .noneMatch(
                operand ->
                    visit.isCurrent(operand)
                        || KeyPresence.isIdOfValue(operand, change, visit, unit));
  }
}
