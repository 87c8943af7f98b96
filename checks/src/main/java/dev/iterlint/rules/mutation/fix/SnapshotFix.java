package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Scopes;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;

/** Traverses a copy, of the kind that keeps the order and the elements. */
final class SnapshotFix {

  private static final String TITLE = "Iterate over a copy";

  private final Conflict conflict;
  private final SourceUnit unit;
  private final FixBuilder fix;
  private final LoopChanges changes;
  private boolean copiesEntries;

  private SnapshotFix(Conflict conflict) {
    this.conflict = conflict;
    this.unit = conflict.unit();
    this.fix = new FixBuilder(conflict.opening());
    this.changes = LoopChanges.of(conflict);
  }

  static Optional<Fix> of(Conflict conflict) {
    return new SnapshotFix(conflict).build();
  }

  private Optional<Fix> build() {
    // A counter would follow the copy, while the positions in the list move.
    if ((conflict.traversal() != null && changes.countPositions())
        || changes.updateValuesAhead()
        || !onlyReads()
        || !copy()) {
      return Optional.empty();
    }
    if (conflict.kind() == Conflict.Kind.SUB_LIST) {
      return fix.build("Copy the sublist", Grade.sureIf(keepsWhatViewShowed()));
    }
    Traversal traversal = conflict.traversal();
    if (traversal == null
        || (conflict.cursor() != null
            && conflict.sites().stream().allMatch(site -> site.precedes(traversal.path())))) {
      return fix.build(TITLE, Grade.sureIf(keepsWhatViewShowed()));
    }
    if ((changes.leaveTheRestAlone() || changes.appendInEveryRound())
        && !RemovalConditions.isInsideSecondTraversal(conflict)) {
      return fix.build(
          TITLE,
          Grade.sureIf(
              EqualElements.areTreatedAlike(traversal, changes.all())
                  && !isExposedIn(
                      List.of(
                          traversal.kind() == Traversal.Kind.STAGE
                              ? traversal.path()
                              : traversal.body().definition()))
                  && !mayMergeKeys()
                  && !letsCopiedEntriesOut(traversal)
                  && !readsLiveEntryAfterwards(traversal)
                  && !changes.reorderSome()));
    }
    String remark =
        changes.removalsOfOthers().isEmpty() || isOverChunks() || changes.drainInStep()
            ? (changes.add() ? ", which lacks what the loop stores" : "")
            : new RemovedElements(conflict, changes, fix).skipIn(traversal)
                ? ", skipping what was removed"
                : ", which keeps what the loop removes";
    return fix.build(TITLE + remark, Grade.SUGGESTED);
  }

  /**
   * Who takes a view and then empties the collection, or appends behind it, wants what it showed.
   */
  private boolean keepsWhatViewShowed() {
    AccessPath view = Identity.of(conflict.opening());
    Place lastUse = Iterables.getLast(unit.uses(requireNonNull(conflict.cursor())));
    boolean hasFixedRange =
        conflict.kind() == Conflict.Kind.SUB_LIST
            && requireNonNull(Call.at(conflict.opening())).arguments().stream()
                .allMatch(bound -> bound.constant() != null);
    return !view.hasView(View.ENTRIES, View.BUCKETS)
        && !isExposedIn(Scopes.statementsBetween(conflict.opening(), lastUse))
        && ChangeAnalysis.in(conflict.opening().body(), view.backing()).stream()
            .filter(change -> conflict.opening().precedes(change.site()))
            .allMatch(
                change ->
                    change.kind() == Change.CLEARS
                        || (change.kind().removes()
                            && change.operands().contains(view)
                            && conflict.kind() != Conflict.Kind.SUB_LIST)
                        || (hasFixedRange
                            && !lastUse.user().is(Tree.Kind.RETURN)
                            && Role.ADD.matches(change.origin().call())
                            && change.operands().size() == 1));
  }

  /** Unseen code may change the collection in ways that a copy would hide. */
  private boolean isExposedIn(List<Place> code) {
    return Footprint.presumed(code, null, unit)
        .exposes(Ownership.of(conflict.source()), conflict.opening().outermostMember());
  }

  /** A later {@code setValue} on an entry of a map's copy would be lost. */
  private boolean letsCopiedEntriesOut(Traversal traversal) {
    return copiesEntries
        && !conflict.source().isA(Classes.MAP)
        && (!traversal.isLoop()
            || traversal.variables().stream()
                .anyMatch(entry -> RemovalConditions.isKept(entry, conflict)));
  }

  /** A sorted map may tell keys apart that {@code equals}, and so its copy, does not. */
  private boolean mayMergeKeys() {
    Place map = View.underlying(conflict.source());
    return copiesEntries
        && Origins.of(map).anySeenIs(Trait.SORTED)
        && ElementTypes.of(map).stream().limit(1).noneMatch(Purity::isValue);
  }

  /** The entries of Guava's collections are views, which show a removal even in a copy. */
  private boolean readsLiveEntryAfterwards(Traversal traversal) {
    AccessPath traversed = conflict.iteration().traversed();
    if (traversed.hasView(View.BUCKETS) && conflict.iteration().isOverPairs()) {
      return traversal.variables().stream()
          .skip(1)
          .flatMap(bucket -> unit.uses(bucket).stream())
          .anyMatch(conflict.first().site()::precedes);
    }
    return (traversed.hasView(View.BUCKETS)
            || View.underlying(conflict.source().definition()).isA(Classes.MULTISET))
        && RemovalConditions.readsEntryAfterwards(conflict, traversal);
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
        || (taking.isConstructor() && Copying.of(taking) == null)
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
    } else if (source.isA(Classes.MULTIMAP)
        || (source.isA(Classes.MULTISET) && conflict.iteration().isOverPairs())) {
      String copy = source.isA(Classes.MULTIMAP) ? "LinkedListMultimap" : "LinkedHashMultiset";
      fix.wrap(source, fix.type(Classes.GUAVA + copy) + ".create(", ")");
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
    copiesEntries = true;
    boolean byIdentity = Origins.of(map).anySeenIs(Trait.COMPARES_BY_IDENTITY);
    return copyInto(byIdentity ? Classes.IDENTITY_HASH_MAP : Classes.LINKED_HASH_MAP, map);
  }

  private boolean copyInto(String className, Place original) {
    fix.wrap(original, "new " + fix.type(className) + "<>(", ")");
    return true;
  }
}
