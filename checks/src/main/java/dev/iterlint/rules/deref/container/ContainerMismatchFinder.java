package dev.iterlint.rules.deref.container;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.Grade;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.syntax.Call;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reports a container that is compared with something of its element type. */
final class ContainerMismatchFinder {
  private ContainerMismatchFinder() {}

  static @Nullable Finding of(Comparison comparison) {
    for (Comparison way : comparison.bothWays()) {
      if (TypeFit.of(comparison.unit()).contains(way.given().type(), way.wanted())) {
        return wholeForElement(way);
      }
    }
    return IterationCode.includes(comparison)
        ? comparison.finding("look inside each of them", Optional.empty())
        : null;
  }

  private static @Nullable Finding wholeForElement(Comparison comparison) {
    Operand whole = comparison.given();
    String bulk = bulkMethod(comparison);
    IteratedSource source = whole.path() == null ? null : IteratedSource.at(whole.path());
    if (source != null && !source.isElement(comparison.subject().path())) {
      boolean changesCall =
          source.isPrimitive()
              && (whole.position() == Operand.RECEIVER || Role.REMOVE.matches(comparison.call()));
      String element = changesCall ? source.boxedElement() : source.element();
      return comparison.finding(
          "the current element '" + source.element() + "' was meant",
          new CallRewrite(
                  comparison.call(),
                  Grade.sureIf(
                      source.isIgnored()
                          && TypeFit.of(comparison.unit())
                              .fits(source.type(), comparison.wanted())))
              .replace(whole, element, "Use the current element"));
    }
    if (bulk != null) {
      return comparison.finding("use " + bulk + "() for its elements", bulkCall(comparison, bulk));
    }
    return IterationCode.includes(comparison)
        ? comparison.finding("compare its elements", searchInside(comparison))
        : null;
  }

  /** {@code names.equals(name)} most likely asks whether the name is among them. */
  private static Optional<Fix> searchInside(Comparison comparison) {
    if (!comparison.isEquality()
        || comparison.forwarded()
        || !comparison.unit().isA(comparison.given().type(), Classes.COLLECTION)) {
      return Optional.empty();
    }
    CallRewrite rewrite = new CallRewrite(comparison.call(), Grade.SUGGESTED);
    return rewrite.replaceCall(
        rewrite.primary(comparison.given())
            + ".contains("
            + rewrite.text(comparison.subject())
            + ")",
        "Search the elements");
  }

  private static @Nullable String bulkMethod(Comparison comparison) {
    String view =
        switch (comparison.kind()) {
          case KEY -> "keySet().";
          case VALUE -> "values().";
          case ELEMENT, EQUALS -> "";
        };
    if (comparison.removes()) {
      return view + "removeAll";
    }
    return comparison.asksIfContained() ? view + "containsAll" : null;
  }

  private static Optional<Fix> bulkCall(Comparison comparison, String method) {
    Operand whole = comparison.given();
    // A test may mean all elements or any, and a removal may have been meant for one of them.
    Grade grade = Grade.SUGGESTED;
    CallRewrite rewrite = new CallRewrite(comparison.call(), grade);
    Call call = comparison.call();
    String title = "Pass the elements";
    boolean changesResult = !call.returns(TypeTag.BOOLEAN) && !call.path().isStatement();
    if (changesResult) {
      return Optional.empty();
    }
    if (whole.type() instanceof Type.ArrayType array && !array.elemtype.isPrimitive()) {
      String list = rewrite.fix().type(Classes.ARRAYS) + ".asList(" + rewrite.text(whole) + ")";
      return rewrite.replaceCall(rewrite.callWith(whole, method, list), title);
    }
    if (!comparison.unit().isA(whole.type(), Classes.COLLECTION)) {
      return Optional.empty();
    }
    if (call.isReference() && comparison.kind() == Lookup.ELEMENT) {
      return rewrite.fix().rename(call, method).build(title, grade);
    }
    return rewrite.replaceCall(rewrite.callWith(whole, method, rewrite.text(whole)), title);
  }
}
