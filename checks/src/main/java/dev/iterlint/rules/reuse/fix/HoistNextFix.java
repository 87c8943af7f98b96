package dev.iterlint.rules.reuse.fix;

import com.google.common.base.CaseFormat;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.rules.reuse.NextCalls;
import dev.iterlint.rules.reuse.SameElementEvidence;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Repairs a double {@code next()} by keeping the element in a local. */
public final class HoistNextFix {
  private HoistNextFix() {}

  /**
   * Rewrites the first step and all that follow it.
   *
   * @param doubles those of the following steps that are evidently meant as the same element
   */
  public static Optional<Fix> of(
      Call first, List<Call> following, List<Call> doubles, NextCalls steps) {
    for (Call step : steps.calls()) {
      boolean isOwn = step.equals(first) || doubles.contains(step);
      if (!isOwn
          && (following.contains(step)
              ? doubles.stream().noneMatch(other -> SameElementEvidence.isMeant(other, step))
              : steps.following(step).contains(first))) {
        return Optional.empty();
      }
    }
    List<Place> places = new ArrayList<>(following.stream().map(Call::path).toList());
    FixBuilder fix = new FixBuilder(first.path());
    VarSymbol holder = SameElementEvidence.holder(first);
    if (holder != null
        && first.unit().onlyValue(holder) != null
        && first.unit().types().isSubtype(holder.type, first.path().type())
        && places.stream().allMatch(place -> Scopes.isVisible(holder, place))) {
      places.forEach(place -> fix.replace(place, holder.name.toString()));
      return fix.build("Use the element that was taken", Grade.SURE);
    }
    places.add(0, first.path());
    Place anchor = Scopes.statementAheadOf(first.path(), places);
    Place guard = steps.guardOf(first);
    if (anchor == null
        || guard == null
        || guard.isWithin(anchor)
        || anchor.isLoop()
        || !alwaysSteps(anchor, places, steps)) {
      return Optional.empty();
    }
    Type type = first.path().type();
    String name = fix.freshName(nameFor(type));
    fix.insertBefore(anchor, fix.type(type) + " " + name + " = " + fix.source(first.tree()) + ";");
    places.forEach(place -> fix.replace(place, name));
    return fix.build("Take the element once", Grade.SURE);
  }

  /** Whether taking the element ahead of the statement takes none that was left for later. */
  private static boolean alwaysSteps(Place anchor, List<Place> places, NextCalls steps) {
    Flow flow = Flow.around(anchor);
    List<Node> taken = flow.nodesFor(places);
    List<Node> others = flow.nodesFor(steps.calls().stream().map(Call::path).toList());
    boolean[] escapes = {false};
    boolean returns =
        flow.after(flow.starts(anchor))
            .stoppingAt(taken::contains)
            .stoppingAt(
                node -> {
                  escapes[0] |= steps.interrupts(node) || others.contains(node);
                  return escapes[0];
                })
            .reaches(flow.exit());
    return !returns && !escapes[0];
  }

  private static String nameFor(Type type) {
    return type.hasTag(TypeTag.CLASS)
            && !type.tsym.isAnonymous()
            && !type.tsym.getQualifiedName().toString().startsWith("java.lang.")
        ? CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_CAMEL, type.tsym.name.toString())
        : "element";
  }
}
