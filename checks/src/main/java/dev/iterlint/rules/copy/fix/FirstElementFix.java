package dev.iterlint.rules.copy.fix;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Nouns;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.SizeQuery;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.rules.copy.quiet.NullCheck;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Stops a stream at its first element, where a local list is only asked for that. */
public final class FirstElementFix {
  private FirstElementFix() {}

  public static Optional<StreamRewrite> fuse(Collected collected) {
    SourceUnit unit = collected.stream().unit();
    VarSymbol local = requireNonNull(Temporary.localFor(collected.call().path()));
    List<SizeQuery> tests = new ArrayList<>();
    List<Call> reads = new ArrayList<>();
    for (Place use : unit.uses(local)) {
      SizeQuery query = SizeQuery.on(use);
      Call call = Call.on(use);
      if (query != null && query.test() != null) {
        tests.add(query);
      } else if (call != null && readsFirst(call)) {
        reads.add(call);
      } else {
        return Optional.empty();
      }
    }
    if (reads.isEmpty()
        || collected.copying().dropsDuplicates()
        || collected.hasStage(Role.LIMIT)
        || !reads.stream().allMatch(read -> isKnownFilled(local, read))
        || !collected.canStopEarly()) {
      return Optional.empty();
    }
    Place stream = collected.stream();
    Place first = requireNonNull(reads.get(0).receiver());
    String purpose = "for its first element on line " + first.line();
    FixBuilder fix = new FixBuilder(collected.call().path());
    if (!NullCheck.areAbsentFromStream(stream) || !ElementTypes.areSame(stream, first)) {
      // findFirst() throws when the first element is null.
      fix.replace(stream, collected.continued("limit(1)", fix));
      return StreamRewrite.of(
          purpose, first, fix.build("Stop the stream with limit(1)", Grade.SURE));
    }
    String old = Nouns.withoutKind(local.name.toString());
    String name =
        Nouns.singular(old).contentEquals(local.name)
            ? old
            : fix.freshName(Nouns.singular(old), Nouns.compound("first", Nouns.singular(old)));
    useOptional(collected, name, fix);
    for (SizeQuery test : tests) {
      String absent = unit.targetsAtLeast(11) ? "%s.isEmpty()" : "!%s.isPresent()";
      String text = test.isTrueWhenEmpty() ? absent : "%s.isPresent()";
      fix.replace(requireNonNull(test.test()), text.replace("%s", name));
    }
    reads.forEach(read -> fix.replace(read.tree(), name + ".get()"));
    return StreamRewrite.of(purpose, first, fix.build("Use findFirst()", Grade.SURE));
  }

  private static boolean readsFirst(Call call) {
    return !call.isReference()
        && (Role.GET_FIRST.matches(call)
            || (Access.ELEMENT.matches(call) && Place.isConstant(call.argument(0), 0)));
  }

  private static boolean isKnownFilled(VarSymbol list, Call read) {
    return SizeTest.at(read.path()).stream()
        .anyMatch(test -> test.showsFilled() && list.equals(test.subject().variable()));
  }

  private static void useOptional(Collected collected, String name, FixBuilder fix) {
    Place declaration = collected.call().path().user();
    Type element = ElementTypes.of(collected.stream()).get(0);
    fix.retype(
            declaration, () -> fix.type(Classes.OPTIONAL) + "<" + fix.typeArgument(element) + ">")
        .rename(declaration, name)
        .replace(collected.call().tree(), collected.continued("findFirst()", fix));
  }
}
