package dev.iterlint.rules.reuse.fix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.Nouns;
import dev.iterlint.fix.Scopes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.DroppedResult;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Repairs an intermediate operation whose result is dropped. */
public final class AssignBackFix {
  private static final String TITLE = "Go on with the result";

  private AssignBackFix() {}

  public static Optional<Fix> of(Reuse reuse) {
    Place subject = reuse.subject();
    VarSymbol local = subject == null ? null : subject.local();
    if (subject == null || local == null) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(subject);
    List<Place> chains =
        reuse.all().stream()
            .map(DroppedResult::chainAt)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (chains.isEmpty() || !chains.stream().allMatch(Place::isStatement)) {
      return chains.size() == 1 ? asLoop(chains.get(0), local) : Optional.empty();
    }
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
    return fix.build(
        TITLE,
        Grade.sureIf(
            chains.stream().allMatch(AssignBackFix::isOnlyForItsResult)
                && chains.stream().noneMatch(chain -> readsLaterChanges(chain, reuse))
                && endsInOneUse(reuse, local, chains)));
  }

  /** Whether the variable, with all its new stages, then goes to one use that runs once. */
  private static boolean endsInOneUse(Reuse reuse, VarSymbol local, List<Place> chains) {
    SourceUnit unit = reuse.body().unit();
    List<Place> others =
        unit.uses(local).stream()
            .filter(
                use ->
                    chains.stream().noneMatch(use::isWithin)
                        && !TraversalGroups.isNeutral(use)
                        && unit.writes(local).stream().noneMatch(use::isWithin))
            .toList();
    return others.size() == 1
        && chains.stream().allMatch(chain -> chain.precedes(others.get(0)))
        && Objects.equals(
            others.get(0).enclosingLoopOrLambda(),
            requireNonNull(unit.declaration(local)).enclosingLoopOrLambda())
        && reuse.all().stream()
            .allMatch(use -> DroppedResult.chainAt(use) != null || !DroppedResult.isAt(use))
        && reuse.later().stream().allMatch(use -> use.site().variables().contains(local));
  }

  /** A stage runs only with the terminal operation, and sees what has changed by then. */
  private static boolean readsLaterChanges(Place chain, Reuse reuse) {
    Place loop = chain.enclosingLoopOrLambda();
    List<Place> meanwhile = new ArrayList<>(Scopes.statementsBetween(chain, reuse.last()));
    meanwhile.removeIf(reuse.last()::isWithin);
    if (loop != null) {
      meanwhile.add(loop);
    }
    List<Place> functions = chain.find(Place::isFunction);
    Place scope = requireNonNullElse(loop, chain);
    return Footprint.presumed(functions, null, chain.unit())
        .readsChangesOf(Footprint.presumed(meanwhile, chain, chain.unit()), scope);
  }

  /** A stage with effects may have been meant to run at once, and a later one can skip it. */
  private static boolean isOnlyForItsResult(Place chain) {
    for (Call call = Call.at(chain);
        call != null && SingleUse.of(call.path()) != null;
        call = Call.at(call.receiver())) {
      if (StreamOperation.of(call) == null || Role.PEEK.matches(call)) {
        return false;
      }
      for (Place function : call.arguments()) {
        Footprint footprint = Footprint.presumed(function.definition());
        boolean onlyChooses = Role.FILTER.matches(call) || Role.SORTED.matches(call);
        if (onlyChooses
            ? footprint.changesState(function.definition())
            : !Footprint.isRepeatable(function.definition()) || footprint.mayThrow()) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A lambda cannot assign the variable, so {@code tests.forEach(test -> all.filter(test))} becomes
   * a loop.
   */
  private static Optional<Fix> asLoop(Place chain, VarSymbol local) {
    Place function = chain.isMethodReference() ? chain : chain.user();
    Call forEach = Call.taking(function);
    Place source = forEach == null ? null : forEach.receiver();
    Type element = source == null ? null : ElementTypes.iterated(source.type(), source.unit());
    if (forEach == null
        || source == null
        || element == null
        || !Role.FOR_EACH.matches(forEach)
        || !forEach.path().isStatement()
        || Variables.isFinal(local)
        || !Scopes.isVisible(local, forEach.path())
        || !chain.unit().uses(local).stream()
            .allMatch(use -> use.isWithin(chain) || use.body().equals(forEach.path().body()))
        || !requireNonNull(chain.unit().declaration(local)).body().equals(forEach.path().body())
        || !(chain.isMethodReference()
            ? keepsType(requireNonNull(Call.at(chain)))
            : chain.unit().types().isSubtype(chain.type(), local.type))) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(chain);
    String name =
        function.isLambda()
            ? new Body(function).parameters().get(0).name.toString()
            : fix.freshName(Nouns.oneOf(source, element));
    String result =
        function.isLambda()
            ? fix.unindented(chain)
            : "%s.%s(%s)".formatted(local.name, requireNonNull(Call.at(chain)).name(), name);
    String loop =
        "for (%s %s : %s) {\n%s%s = %s;\n}"
            .formatted(
                fix.type(element),
                name,
                fix.source(source),
                Layout.of(chain.unit()).indentStep(chain),
                local.name,
                result);
    return fix.replaceStatement(forEach.path().up(), loop)
        .build(TITLE + ", in a loop", Grade.SUGGESTED);
  }

  private static boolean keepsType(Call stage) {
    return StreamOperation.of(stage) != StreamOperation.MAPS;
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
    Call last = requireNonNull(Call.at(chain));
    String name =
        fix.freshName(
            Nouns.compound(
                Role.FILTER.matches(last)
                    ? "filtered"
                    : Role.LIMIT.matches(last)
                        ? "first"
                        : Role.MAP_EACH.matches(last)
                            ? "mapped"
                            : Role.SORTED.matches(last) || Role.DISTINCT.matches(last)
                                ? last.name()
                                : "remaining",
                local.name.toString()));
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
