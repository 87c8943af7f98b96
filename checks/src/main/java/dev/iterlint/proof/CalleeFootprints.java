package dev.iterlint.proof;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import com.sun.source.tree.BlockTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.model.Purity;
import dev.iterlint.model.SingleUse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The footprints of the file's methods, in their own terms and in those of a caller. */
final class CalleeFootprints {
  private static final int DEEPEST_CALL = 30;

  private final Map<Body, Footprint> proved = new HashMap<>();
  private final Map<Body, Footprint> presumed = new HashMap<>();
  private int depth;

  private Footprint summary(Body method, boolean presumes) {

    Map<Body, Footprint> byMethod = presumes ? presumed : proved;
    Footprint known = byMethod.get(method);
    if (known != null) {
      return known;
    }
    Footprint unseen = new Footprint();
    unseen.runsUnseenCode = true;
    MethodSymbol symbol = requireNonNull(method.method());
    if (depth >= DEEPEST_CALL
        || (!presumes && symbol.getModifiers().contains(Modifier.SYNCHRONIZED))) {
      return unseen;
    }
    // Stands in for the method where it calls itself.
    byMethod.put(method, unseen);
    depth++;
    try {
      Footprint summary =
          new FootprintScanner(method.unit(), null, presumes).scanAll(codeOf(method, symbol));
      byMethod.put(method, summary);
      return summary;
    } finally {
      depth--;
    }
  }

  private static List<Place> codeOf(Body method, MethodSymbol symbol) {
    List<Place> code = new ArrayList<>(List.of(method.code()));
    for (Place member : symbol.isConstructor() ? method.path().up().children() : List.<Place>of()) {
      if (member.tree() instanceof BlockTree block
          ? !block.isStatic()
          : member.isDeclaration() && !member.declared().isStatic()) {
        code.add(member);
      }
    }
    return code;
  }

  /** Adds what a callee does to the footprint of its caller. */
  static void inherit(Footprint footprint, Body callee, @Nullable Call call, boolean presumes) {
    Footprint inner =
        callee
            .unit()
            .analysis(CalleeFootprints.class, unused -> new CalleeFootprints())
            .summary(callee, presumes);
    footprint.runsUnseenCode |= inner.runsUnseenCode;
    footprint.validates |= inner.validates;
    footprint.inspectsObjects |= inner.inspectsObjects;
    footprint.inspectsUnseenObjects |= inner.inspectsUnseenObjects;
    footprint.trustsNames |= inner.trustsNames;
    footprint.runsForeignCode |= inner.runsForeignCode;
    footprint.callsUnknownCode |= inner.callsUnknownCode;
    footprint.makesMutableObjects |= inner.makesMutableObjects;
    footprint.assigned.addAll(Sets.filter(inner.assigned, each -> !isLocalTo(callee, each)));
    footprint.mentioned.addAll(Sets.filter(inner.mentioned, each -> !isLocalTo(callee, each)));
    translate(inner.changed, footprint.changed, callee, call);
    translate(inner.accessed, footprint.accessed, callee, call);
    translate(inner.read, footprint.read, callee, call);
    translate(inner.handedOut, footprint.handedOut, callee, call);
    if (inner.runsUnseenCode && call != null) {
      // The summary may have been cut short of the place that changes an argument.
      call.arguments().stream()
          .filter(
              argument ->
                  !Purity.isValue(argument.type()) && !(presumes && SingleUse.of(argument) != null))
          .forEach(argument -> footprint.changed.add(Ownership.of(argument)));
    }
  }

  private static boolean isLocalTo(Body callee, VarSymbol variable) {
    return variable.owner.equals(callee.method());
  }

  private static void translate(
      Set<Ownership> inner, Set<Ownership> outer, Body callee, @Nullable Call call) {
    for (Ownership owned : inner) {
      VarSymbol variable = owned.variable();
      boolean isOwn = variable == null || isLocalTo(callee, variable);
      if (owned.kind() == Ownership.Kind.PARAMETER && isOwn) {
        Place argument =
            call == null || call.packsArguments()
                ? null
                : call.argument(callee.parameters().indexOf(variable));
        outer.add(argument == null ? Ownership.unknown(owned.type()) : Ownership.of(argument));
      } else if (!(owned.isFresh() && isOwn)) {
        outer.add(owned);
      }
    }
  }
}
