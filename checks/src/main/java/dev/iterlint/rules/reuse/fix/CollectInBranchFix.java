package dev.iterlint.rules.reuse.fix;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Nouns;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.Branches;
import dev.iterlint.model.SingleUse;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Place;
import java.util.Optional;

/** Collects a stream only in the branch that spends it early, so that the other path stays lazy. */
final class CollectInBranchFix {
  private CollectInBranchFix() {}

  static Optional<Fix> of(Reuse reuse, Place subject, TraversalGroups groups) {
    VarSymbol local = subject.local();
    Place early = groups.references().get(0);
    Place statement = early.statement();
    if (local == null
        || statement == null
        || SingleUse.of(subject) != SingleUse.STREAM
        || reuse.certain()
        || reuse.isRepetition()
        || groups.references().size() != 2
        || groups.references().get(1).isWithin(statement.up())
        || !EagerReading.readsAll(reuse.first())
        || !Branches.alwaysReaches(statement, early)
        || early.enclosingLoopOrLambda() != null
        || !Scopes.canAssign(local, statement)
        || !groups.references().containsAll(subject.unit().uses(local))
        || !CollectOnceFix.acceptsReplacement(groups.references().get(1))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(statement);
    Buffer buffer = Buffer.of(local.type, fix, subject.unit());
    if (buffer == null) {
      return Optional.empty();
    }
    String name = fix.freshName(Nouns.compound("all", Nouns.allOf(subject)));
    String reopened = buffer.reopen().formatted(name);
    fix.insertBefore(
        statement,
        buffer.type() + " " + name + " = " + buffer.collect().formatted(local.name) + ";");
    fix.insertBefore(statement, local.name + " = " + reopened + ";");
    if (!buffer.readDirectly(early, name, fix)) {
      fix.replace(early, reopened);
    }
    return fix.build(
        "Collect the elements in this branch, and go on with those",
        Grade.sureIf(
            SecondPass.isEvident(reuse)
                && !EagerReading.mayFreezeSource(subject, reuse)
                && !EagerReading.isProtectedInside(reuse.last(), statement)
                && CollectOnceFix.keepsClosing(groups.references())));
  }
}
