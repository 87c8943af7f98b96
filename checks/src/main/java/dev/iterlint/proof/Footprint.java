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

  Footprint() {}

  public static Footprint of(Place code) {
    return of(List.of(code), null, code.unit());
  }

  /** The footprint of several trees but one inside them. Their functions count as being run. */
  public static Footprint of(List<Place> code, @Nullable Tree except, SourceUnit unit) {
    return new FootprintScanner(unit, except, /* presumes= */ false).scanAll(code);
  }

  /**
   * Whether code can run once more, or once less, without anyone noticing. Unlike {@link #isPure},
   * this presumes that unseen getters only read and that no override runs.
   */
  public static boolean isRepeatable(Place code) {
    Footprint footprint =
        new FootprintScanner(code.unit(), null, /* presumes= */ true).scanAll(List.of(code));
    return !footprint.runsUnseenCode
        && footprint.changed.isEmpty()
        && footprint.assigned.stream().allMatch(variable -> Variables.isDeclaredIn(variable, code));
  }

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
        && mentioned.stream().noneMatch(Variables::isField);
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
        && !(runsUnseenCode
            && (other.inspectsObjects || other.mentioned.stream().anyMatch(Variables::isField)))
        && !(other.inspectsObjects && changesSharedBuilder(until))
        && other.read.stream().allMatch(object -> leavesAlone(object, until));
  }

  private boolean changesSharedBuilder(Place until) {
    return changed.stream()
        .anyMatch(each -> Purity.isAccumulator(each.type()) && !each.isConfined(until));
  }
}
