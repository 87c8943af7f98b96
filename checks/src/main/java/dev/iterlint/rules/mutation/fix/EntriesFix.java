package dev.iterlint.rules.mutation.fix;

import static com.google.errorprone.util.ASTHelpers.getType;
import static com.google.errorprone.util.ASTHelpers.hasImplicitType;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.ForEachLoops;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.proof.SideEffects;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.Optional;

/** Reads the values of an access-ordered map from its entries, which does not reorder it. */
final class EntriesFix {
  private EntriesFix() {}

  static Optional<Fix> of(Conflict conflict) {
    Traversal traversal = requireNonNull(conflict.traversal());
    Call keySet = Call.at(conflict.source());
    TreePath map = keySet != null && keySet.isNamed("keySet") ? keySet.receiver() : null;
    if (map == null || !(traversal.path().getLeaf() instanceof EnhancedForLoopTree loop)) {
      return Optional.empty();
    }
    VarSymbol key = traversal.variables().get(0);
    Type keyType = Supertypes.of(conflict.unit()).argument(getType(map.getLeaf()), Classes.MAP, 0);
    Type valueType =
        Supertypes.of(conflict.unit()).argument(getType(map.getLeaf()), Classes.MAP, 1);
    if (keyType == null
        || valueType == null
        || !conflict.unit().variables().writes(key).isEmpty()
        || !conflict.changes().stream().allMatch(change -> isLookupOf(key, change))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(traversal.path());
    String entry = fix.freshName("entry");
    String declared =
        hasImplicitType(loop.getVariable(), conflict.unit().state())
            ? "var"
            : fix.type(Classes.MAP)
                + ".Entry<"
                + fix.typeArgument(keyType)
                + ", "
                + fix.typeArgument(valueType)
                + ">";
    boolean keyStaysInUse =
        conflict.unit().variables().uses(key).size() > conflict.changes().size();
    ForEachLoops.rewrite(
        traversal.path(),
        declared + " " + entry + " : " + fix.operand(map) + ".entrySet()",
        keyStaysInUse
            ? ForEachLoops.declaration(loop, conflict.unit()) + " = " + entry + ".getKey();"
            : "",
        fix);
    conflict.changes().forEach(change -> fix.replace(change.site(), entry + ".getValue()"));
    return fix.build("Iterate over the entries");
  }

  private static boolean isLookupOf(VarSymbol key, Effect<Change> change) {
    Call call = requireNonNull(Call.at(change.site()));
    TreePath argument = call.argument(0);
    return change.isDirect()
        && change.kind() == Change.ACCESSES
        && call.isNamed("get")
        && argument != null
        && key.equals(Variables.named(argument))
        && SideEffects.absent(call);
  }
}
