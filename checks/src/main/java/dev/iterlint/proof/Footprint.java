package dev.iterlint.proof;

import com.google.common.collect.Sets;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Purity;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that some code may read and change. Unlike {@link EffectAnalysis}, which lists what code is
 * seen to do, this is an upper bound, and so can prove that code leaves an object alone.
 */
public final class Footprint {
  final Set<Ownership> changed = new LinkedHashSet<>();
  final Set<Ownership> read = new LinkedHashSet<>();

  /** Maps in which a lookup may move an entry. */
  final Set<Ownership> accessed = new LinkedHashSet<>();

  final Set<VarSymbol> assigned = new HashSet<>();
  final Set<VarSymbol> mentioned = new HashSet<>();
  boolean runsUnseenCode;
  boolean validates;

  /** Whether library code may call {@code equals} or {@code toString} on a mutable object. */
  boolean inspectsObjects;

  /** Whether the class of such an object may be in another file, and so read any state at all. */
  boolean inspectsUnseenObjects;

  /** Whether a call is taken to only read because of its name, or though it is overridden. */
  boolean trustsNames;

  boolean makesMutableObjects;

  /**
   * Whether code of the project runs that this file does not show, other than getters and loggers.
   */
  boolean runsForeignCode;

  boolean callsUnknownCode;

  /** The arrays and collections that library calls of unknown purity may fill. */
  final Set<Ownership> handedOut = new LinkedHashSet<>();

  Footprint() {}

  public static Footprint of(Place code) {
    return of(List.of(code), null, code.unit());
  }

  /** The footprint of several trees but one inside them. Their functions count as being run. */
  public static Footprint of(List<Place> code, @Nullable Tree except, SourceUnit unit) {
    return new FootprintScanner(unit, except, /* presumes= */ false).scanAll(code);
  }

  /** What code is seen to do, with library calls and unseen getters taken at their word. */
  public static Footprint presumed(Place code) {
    return presumed(List.of(code), null, code.unit());
  }

  public static Footprint presumed(List<Place> code, @Nullable Place except, SourceUnit unit) {
    return new FootprintScanner(unit, except == null ? null : except.tree(), /* presumes= */ true)
        .scanAll(code);
  }

  /**
   * Whether code can run once more, or once less, without anyone noticing. Unlike {@link #isPure},
   * this takes a method of the file to be what runs, and a collection to keep its contract.
   */
  public static boolean isRepeatable(Place code) {
    Footprint footprint = presumed(code);
    return !footprint.trustsNames && footprint.onlyReads(code);
  }

  /** The same if unseen getters only read: enough to stay quiet or to suggest, but no proof. */
  public static boolean seemsRepeatable(Place code) {
    return presumed(code).onlyReads(code);
  }

  private boolean onlyReads(Place code) {
    return !runsUnseenCode && !changesState(code);
  }

  /** Whether a second run would give other objects, which lack what was done to the first ones. */
  public boolean makesMutableObjects() {
    return makesMutableObjects;
  }

  /** Whether the code, which ends with {@code until}, may read a collection or array. */
  public boolean mayRead(Ownership object, Place until) {
    return ((runsUnseenCode || trustsNames) && !object.isConfined(until))
        || isSeenToRead(object, until);
  }

  public boolean isSeenToRead(Ownership object, Place until) {
    return read.stream().anyMatch(each -> each.mayBe(object, until));
  }

  public boolean isSeenToChange(Ownership object, Place until) {
    return changed.stream().anyMatch(each -> each.mayBe(object, until));
  }

  /**
   * Whether this code is seen to read what the code of a scope changes, apart from that scope's
   * locals.
   */
  public boolean readsChangesOf(Footprint other, Place scope) {
    return Sets.intersection(other.assigned, mentioned).stream()
            .anyMatch(variable -> !Variables.isDeclaredIn(variable, scope))
        || read.stream().anyMatch(object -> other.isSeenToChange(object, scope));
  }

  /** Whether code that cannot be seen gets at the object: as an argument, or by calling back. */
  public boolean exposes(Ownership object, Place until) {
    return object.kind() != Ownership.Kind.IMMUTABLE
        && ((runsForeignCode && !object.isConfined(until))
            || handedOut.stream().anyMatch(each -> each.mayBe(object, until)));
  }

  /** Whether code that cannot be seen may change what other code reads. */
  public boolean exposesReadsOf(Footprint other, Place until) {
    return (runsForeignCode && (other.readsAssignableField() || other.trustsNames))
        || other.read.stream().anyMatch(object -> exposes(object, until));
  }

  /** Whether a call, in the library or not, may read or change the world. */
  public boolean callsUnknownCode() {
    return callsUnknownCode || runsForeignCode;
  }

  public boolean runsForeignCode() {
    return runsForeignCode;
  }

  /**
   * Whether there is a getter or other call of which at most it is presumed that it changes
   * nothing.
   */
  public boolean mayReadAnything() {
    return trustsNames;
  }

  public boolean readsAssignableField() {
    return mentioned.stream().anyMatch(Variables::isField);
  }

  /** Whether this code is seen to change an object, or a variable from outside a scope. */
  public boolean changesState(Place scope) {
    return !changed.isEmpty()
        || !assigned.stream().allMatch(variable -> Variables.isDeclaredIn(variable, scope));
  }

  /** Whether a call can go, or run once more, for all that its operands do. */
  public static boolean areOperandsRepeatable(Call call) {
    return call.operands().stream().allMatch(Footprint::isRepeatable);
  }

  /** Whether the code throws, or has a step that is known to throw on bad input. */
  public boolean mayThrow() {
    return validates || runsUnseenCode;
  }

  /** Whether the code changes nothing that outlives the method, and so nothing a caller sees. */
  public boolean staysLocal() {
    return !runsUnseenCode
        && changed.stream().allMatch(Ownership::isFresh)
        && assigned.stream().noneMatch(Variables::isField);
  }

  /** Whether an expression only computes a value, so that it can be moved or repeated. */
  public boolean isPure() {
    return !runsUnseenCode
        && assigned.isEmpty()
        && accessed.isEmpty()
        && changed.stream().allMatch(each -> each.isFresh() && each.variable() == null);
  }

  /** Whether unseen code can make no difference to this code, nor notice when it runs. */
  public boolean isIsolated(Place until) {
    return staysLocal()
        && !validates
        && Sets.union(read, changed).stream().allMatch(each -> each.isConfined(until))
        && !readsAssignableField();
  }

  /** Whether the code, which ends with {@code until}, is proved to leave the object as it is. */
  public boolean leavesAlone(Ownership object, Place until) {
    if (runsUnseenCode && !object.isConfined(until)) {
      return false;
    }
    boolean mayBelongToMap =
        !object.type().hasTag(TypeTag.ARRAY)
            && !until.unit().isA(object.type(), Classes.LIST, Classes.QUEUE);
    for (Ownership target : mayBelongToMap ? Sets.union(changed, accessed) : changed) {
      if (target.mayAlias(object, until)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the code, which ends with {@code until}, changes nothing that other code reads. */
  public boolean leavesAlone(Footprint other, Place until) {
    return Collections.disjoint(assigned, other.mentioned)
        && !(runsUnseenCode && (other.inspectsObjects || other.readsAssignableField()))
        && !(other.inspectsObjects && changesSharedBuilder(until))
        && !(other.inspectsUnseenObjects && changesSharedState(until))
        && other.read.stream().allMatch(object -> leavesAlone(object, until));
  }

  private boolean changesSharedBuilder(Place until) {
    return changed.stream()
        .anyMatch(each -> Purity.isAccumulator(each.type()) && !each.isConfined(until));
  }

  /** Whether the code is seen to change a field, or an object that other code can get at. */
  public boolean changesSharedState(Place until) {
    return assigned.stream().anyMatch(Variables::isField)
        || changed.stream().anyMatch(each -> !each.isConfined(until));
  }
}
