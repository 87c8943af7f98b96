package dev.iterlint.rules.mutation.fix;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.Optional;

/** Reads the values of an access-ordered map from its entries, which does not reorder it. */
final class EntriesFix {
  private EntriesFix() {}

  static Optional<Fix> of(Conflict conflict) {
    Place map = Role.KEY_SET.receiverAt(conflict.source());
    if (map == null || !conflict.opening().isForEach()) {
      return Optional.empty();
    }
    VarSymbol key = conflict.opening().loopVariable();
    if (ElementTypes.of(map).isEmpty()
        || Variables.isWrittenIn(key, conflict.opening())
        || !conflict.changes().stream().allMatch(change -> isLookupOf(key, change))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(conflict.opening());
    String entry = fix.freshName("entry");
    boolean keyStaysInUse = conflict.unit().uses(key).size() > conflict.changes().size();
    new LoopRewrite(conflict.opening(), fix)
        .keepingVar()
        .toEntries(entry, map, keyStaysInUse ? entry + ".getKey()" : null);
    conflict.sites().forEach(lookup -> fix.replace(lookup, entry + ".getValue()"));
    return fix.build("Iterate over the entries", Grade.sureIf(looksUpAll(conflict)));
  }

  /** Looking up every key in turn leaves the order as it was, and so does looking up none. */
  private static boolean looksUpAll(Conflict conflict) {
    Place loop = conflict.opening();
    return JumpTargets.earlyExits(loop).isEmpty()
        && conflict.sites().stream().anyMatch(site -> Branches.alwaysReaches(loop.loopBody(), site))
        && LoopChanges.of(conflict).all().stream()
            .allMatch(change -> conflict.sites().contains(change.site()))
        && !Origins.of(conflict.source()).mayBeCustom();
  }

  private static boolean isLookupOf(VarSymbol key, Effect<Change> change) {
    return change.isDirect()
        && !change.site().isDiscarded()
        && Role.GET_BY_KEY.matches(change.call())
        && key.equals(Variables.named(change.call().argument(0)))
        && Footprint.areOperandsRepeatable(change.call());
  }
}
