package dev.iterlint.rules.deref.boxed;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.BinaryTree;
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
import dev.iterlint.syntax.SourceIndex;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import java.util.ArrayList;
import java.util.List;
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
    SourceIndex index = unit.index();
    List<Place> candidates =
        new ArrayList<>(Mismatches.of(unit).at(Mismatches.Level.REPRESENTATION));
    for (Tree.Kind operator : List.of(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO)) {
      for (Place path : index.ofKind(operator)) {
        BinaryTree test = (BinaryTree) path.tree();
        if (isValueObject(test.getRightOperand(), unit)
            && isValueObject(test.getLeftOperand(), unit)) {
          candidates.add(path);
        }
      }
    }
    for (Place call : index.callsNamed(Role.REMOVE.names())) {
      if (isListOfNumbers(receiverType(call), unit)) {
        candidates.add(call);
      }
    }
    candidates.addAll(Role.PATH_ENDS_WITH.callsIn(unit));
    candidates.addAll(Role.CHARS.callsIn(unit));
    return candidates;
  }

  private static boolean isValueObject(Tree operand, SourceUnit unit) {
    Type type = getType(operand);
    return type != null
        && (type.hasTag(TypeTag.TYPEVAR) || (type.hasTag(TypeTag.CLASS) && type.isFinal()))
        && Trait.VALUE_OBJECT.isOf(type, unit);
  }

  private static @Nullable Type receiverType(Place path) {
    Call call = Call.at(path);
    Place receiver = call == null || call.arity() != 1 ? null : call.receiver();
    return receiver == null ? null : getType(receiver.tree());
  }

  private static boolean isListOfNumbers(@Nullable Type type, SourceUnit unit) {
    Type element = Supertypes.of(unit).argument(type, Classes.LIST, 0);
    return element != null && unit.types().unboxedType(element).isNumeric();
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    SourceUnit unit = candidate.unit();
    Comparison comparison = Mismatches.of(unit).in(candidate, Mismatches.Level.REPRESENTATION);
    Call call = Call.at(candidate);
    if (comparison != null) {
      RepresentationFinder.finding(comparison).ifPresent(findings);
    } else if (call == null) {
      IdentityComparisonFinder.at(candidate).ifPresent(findings);
    } else if (Role.REMOVE.matches(call)) {
      RemoveOverloadFinder.amongNumbers(call).ifPresent(findings);
    } else if (Role.PATH_ENDS_WITH.matches(call)) {
      PathSuffixFinder.at(call).ifPresent(findings);
    } else {
      CharacterCodeFinder.inText(call).forEach(findings);
    }
  }
}
