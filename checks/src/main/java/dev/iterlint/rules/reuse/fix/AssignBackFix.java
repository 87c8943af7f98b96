package dev.iterlint.rules.reuse.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Scopes;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Repairs an intermediate operation whose result is dropped. */
public final class AssignBackFix {
  private AssignBackFix() {}

  public static boolean dropsResult(Effect<Use> use) {
    return droppedChain(use) != null;
  }

  /** The chain of intermediate operations that starts at a use, if it is a whole statement. */
  private static @Nullable Place droppedChain(Effect<Use> use) {
    Place chain = null;
    for (Call call = Call.at(use.site()); call != null; call = Call.on(call.path())) {
      StreamOperation operation = StreamOperation.of(call);
      if (operation == null
          ? chain != null || SingleUse.of(call.path()) != SingleUse.STREAM
          : !operation.isIntermediate()) {
        return null;
      }
      chain = call.path();
    }
    return chain != null && chain.isStatement() ? chain : null;
  }

  public static Optional<Fix> of(Reuse reuse) {
    Place subject = reuse.subject();
    VarSymbol local = subject == null ? null : subject.local();
    if (subject == null || local == null) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(subject);
    List<Place> chains =
        reuse.all().stream()
            .map(AssignBackFix::droppedChain)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    boolean assignable =
        chains.stream().allMatch(chain -> Scopes.canAssignButForFinal(local, chain));
    if (assignable) {
      dropFinal(local, fix, reuse.body().unit());
    }
    for (Place chain : chains) {
      boolean startsAtLocal =
          reuse.body().unit().uses(local).stream().anyMatch(use -> use.isWithin(chain));
      if (!startsAtLocal || !reuse.body().unit().types().isSubtype(chain.type(), local.type)) {
        return Optional.empty();
      }
      if (assignable) {
        fix.wrap(chain, local.name + " = ", "");
      } else if (chains.size() > 1 || !nameResult(chain, local, fix)) {
        return Optional.empty();
      }
    }
    return fix.build("Go on with the result", Grade.SURE);
  }

  /** Where the variable cannot be assigned, the result gets a name for the rest of the block. */
  private static boolean nameResult(Place chain, VarSymbol local, FixBuilder fix) {
    Place block = chain.up().up();
    List<Place> later = chain.unit().uses(local).stream().filter(chain::precedes).toList();
    if (!block.isBlock()
        || later.isEmpty()
        || !later.stream().allMatch(use -> use.isWithin(block))) {
      return false;
    }
    String name = fix.freshName(local.name.toString());
    fix.wrap(chain, fix.type(local.type) + " " + name + " = ", "");
    later.forEach(use -> fix.replace(use, name));
    return true;
  }

  private static void dropFinal(VarSymbol local, FixBuilder fix, SourceUnit unit) {
    if (Variables.isFinal(local)) {
      Tree modifiers =
          ((VariableTree) requireNonNull(unit.declaration(local)).tree()).getModifiers();
      int offset = fix.source(modifiers).lastIndexOf("final");
      int start = unit.start(modifiers) + offset;
      fix.replace(offset < 0 ? -1 : start, start + "final ".length(), "");
    }
  }
}
