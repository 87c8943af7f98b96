package dev.iterlint.rules.mutation.fix;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Layout;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.program.Member;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import org.jspecify.annotations.Nullable;

/**
 * A copy still holds what the loop removes ahead of itself, so the loop gets a test that skips it.
 */
record RemovedElements(Conflict conflict, LoopChanges changes, FixBuilder fix) {

  /** False if the loop has no place for the test. */
  boolean skipIn(Traversal traversal) {
    Body lambda =
        Role.FOR_EACH.matches(Call.at(traversal.path())) && !traversal.isMapped()
            ? Body.lambdaAt(traversal.body())
            : null;
    Place code = lambda == null ? traversal.body() : lambda.code();
    String test =
        lambda == null
            ? (traversal.isLoop() ? testForGone(traversal) : null)
            : code.isBlock() ? testForGone(traversal) : null;
    if (test == null) {
      return false;
    }
    Place first = code.statements().get(0);
    boolean takesElement = traversal.kind() == Traversal.Kind.ITERATOR_LOOP;
    if (takesElement
        && !(first.isDeclaration() && traversal.variables().contains(first.declared()))) {
      return false;
    }
    String skip =
        "if (%s) {\n%s%s;\n}"
            .formatted(
                test,
                Layout.of(conflict.unit()).indentStep(conflict.first().site()),
                lambda == null ? "continue" : "return");
    if (takesElement) {
      fix.insertAfter(first, skip);
    } else {
      fix.insertBefore(first, skip);
    }
    return true;
  }

  private @Nullable String testForGone(Traversal traversal) {
    Place source = conflict.source();
    if (!Footprint.seemsRepeatable(source)
        || !source.isA(Classes.COLLECTION, Classes.MAP)
        || Identity.of(source).hasView(View.SUB_LIST, View.TRANSFORMED)) {
      return null;
    }
    if (!changes.add()
        && changes.removalsOfOthers().stream().allMatch(change -> change.kind() == Change.CLEARS)) {
      return fix.operand(View.underlying(source)) + ".isEmpty()";
    }
    VarSymbol element = Iterables.getFirst(traversal.variables(), null);
    if (element == null
        || element.name.isEmpty()
        || (traversal.variables().size() > 1 && !source.isA(Classes.MAP))
        || removesById()) {
      return null;
    }
    boolean entries = Role.ENTRY_SET.matches(Call.at(source));
    Place ofValues = Role.VALUES.receiverAt(source);
    if (ofValues != null) {
      return "!" + fix.operand(ofValues) + ".containsValue(" + element.name + ")";
    }
    Place map =
        source.isA(Classes.MAP)
            ? source
            : (entries ? Role.ENTRY_SET : Role.KEY_SET).receiverAt(source);
    String present =
        map == null ? fix.operand(source) + ".contains(" : fix.operand(map) + ".containsKey(";
    return "!" + present + element.name + (entries ? ".getKey())" : ")");
  }

  /** An id most likely names the visited value itself, and searching the values for it is slow. */
  private boolean removesById() {
    return changes.removalsOfOthers().stream()
        .flatMap(change -> change.call().arguments().stream())
        .map(Member::readBy)
        .anyMatch(
            key ->
                key != null
                    && Naming.ID.matches(key.symbol().name)
                    && conflict.iteration().isValue(Identity.of(key.holder())));
  }
}
