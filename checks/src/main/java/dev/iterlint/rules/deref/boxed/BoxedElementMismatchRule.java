package dev.iterlint.rules.deref.boxed;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Mismatches;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element is used in the wrong representation: box, index, character code or kind of text. */
public final class BoxedElementMismatchRule extends Rule {
  public static final String SUMMARY = "An element is used in the wrong representation";

  public BoxedElementMismatchRule() {
    super("BoxedElementMismatch", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    List<Place> candidates = Mismatches.at(Mismatches.Level.REPRESENTATION, unit);
    for (Place test : unit.index().ofKind(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO)) {
      if (isValueObject(test.right()) && isValueObject(test.left())) {
        candidates.add(test);
      }
    }
    for (Place call : unit.index().callsNamed(Role.REMOVE.names())) {
      if (isOnListOfNumbers(Call.at(call))) {
        candidates.add(call);
      }
    }
    candidates.addAll(Role.PATH_ENDS_WITH.callsIn(unit));
    candidates.addAll(Role.CHARS.callsIn(unit));
    return candidates;
  }

  private static boolean isValueObject(Place operand) {
    Type type = operand.type();
    return (type.hasTag(TypeTag.TYPEVAR) || (type.hasTag(TypeTag.CLASS) && type.isFinal()))
        && Trait.VALUE_OBJECT.isOf(type, operand.unit());
  }

  private static boolean isOnListOfNumbers(@Nullable Call call) {
    Place list = Role.REMOVE.matches(call) && call.arity() == 1 ? call.receiver() : null;
    Type element = list == null ? null : list.unit().typeArgument(list.type(), Classes.LIST, 0);
    return list != null && element != null && list.unit().types().unboxedType(element).isNumeric();
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    Call call = Call.at(candidate);
    if (Role.CHARS.matches(call)) {
      CharacterCodeFinder.inText(call).forEach(findings);
    } else {
      Optional.ofNullable(findingAt(candidate, call)).ifPresent(findings);
    }
  }

  private static @Nullable Finding findingAt(Place candidate, @Nullable Call call) {
    Comparison comparison = Mismatches.in(candidate, Mismatches.Level.REPRESENTATION);
    if (comparison != null) {
      return RepresentationFinder.finding(comparison);
    }
    if (call == null) {
      return IdentityComparisonFinder.at(candidate);
    }
    return Role.REMOVE.matches(call)
        ? RemoveOverloadFinder.amongNumbers(call)
        : PathSuffixFinder.at(call);
  }
}
