package dev.iterlint.engine;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.AccessOrder;
import dev.iterlint.model.Change;
import dev.iterlint.model.SingleUse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * Rules out code by names and types, before a rule asks for an access path or a flow graph. It may
 * pass too much, never too little: the findings are the same when it is switched off.
 */
public final class Prefilter {
  private static final ImmutableSet<String> CHANGES =
      Change.TABLE.names(EnumSet.complementOf(EnumSet.of(Change.ACCESSES)));

  private final SourceUnit unit;
  private final Map<Object, Reach> reachByName = new HashMap<>();
  private @Nullable ListMultimap<Object, Place> changesByName;
  private boolean on = true;

  private Prefilter(SourceUnit unit) {
    this.unit = unit;
  }

  public static Prefilter of(SourceUnit unit) {
    return unit.analysis(Prefilter.class, Prefilter::new);
  }

  /** Lets everything pass, to test that nothing is lost. */
  void switchOff() {
    on = false;
  }

  /** For a rule that has a shortcut of its own. */
  public boolean isOn() {
    return on;
  }

  /** Whether something that runs from within {@code code} may change the collection. */
  public static boolean mayChange(Place collection, Place code) {
    return mayChange(collection, code, null);
  }

  /** The same, counting only the changes and calls in {@code code} that pass a test. */
  public static boolean mayChange(Place collection, Place code, @Nullable Predicate<Place> counts) {
    Prefilter prefilter = of(code.unit());
    if (!prefilter.on) {
      return true;
    }
    Set<Object> changed = prefilter.changesByName().keySet();
    Set<Object> names = changed.isEmpty() ? Set.of() : ObjectNames.of(collection);
    for (Object name : changed) {
      if (names.contains(name) || name.equals(ObjectNames.ANY) || names.contains(ObjectNames.ANY)) {
        Reach reach = prefilter.reachOfChangesTo(name);
        if (reach.surroundings.contains(code.tree())
            && (counts == null
                || reach.sites.stream()
                    .anyMatch(site -> site.isWithin(code) && counts.test(site)))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The bodies that may use an object of some kind twice, in source order.
   *
   * @param isNeeded there are none unless one such object in the file passes this test
   */
  public List<Place> bodiesThatMayReuse(SingleUse kind, Predicate<Place> isNeeded) {
    Set<Body> bodies = new HashSet<>();
    if (on) {
      List<Place> values = SingleUseValues.of(kind, unit);
      if (values.isEmpty() || values.stream().noneMatch(isNeeded)) {
        return List.of();
      }
      bodies.addAll(SingleUseValues.bodiesThatMayReuse(values));
    } else {
      for (Place path : unit.root().find(each -> each.tree() instanceof ExpressionTree)) {
        bodies.add(path.body());
      }
      bodies.removeIf(body -> body.tree() == unit.tree() || body.tree() instanceof ClassTree);
    }
    return bodies.stream().map(Body::path).sorted(Comparator.comparingInt(Place::start)).toList();
  }

  private ListMultimap<Object, Place> changesByName() {
    if (changesByName == null) {
      changesByName = ArrayListMultimap.create();
      for (Place path :
          unit.index().callsNamed(AccessOrder.isUsedIn(unit) ? Change.TABLE.names() : CHANGES)) {
        Call call = Call.at(path);
        if (call != null && Change.of(call) != null) {
          for (Object name : ObjectNames.ofSubject(call)) {
            changesByName.put(name, path);
          }
        }
      }
    }
    return changesByName;
  }

  private Reach reachOfChangesTo(Object name) {
    Symbol boundary =
        name instanceof VarSymbol local && local.getKind() == ElementKind.LOCAL_VARIABLE
            ? local.owner
            : null;
    return reachByName.computeIfAbsent(
        name, unused -> new Reach(changesByName().get(name), boundary));
  }
}
