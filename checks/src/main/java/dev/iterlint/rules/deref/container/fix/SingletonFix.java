package dev.iterlint.rules.deref.container.fix;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.flow.Guard;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.deref.TextUses;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts the elements of a container where the container stood as the only element. */
public record SingletonFix(Call factory, Place container) {
  private static final String TITLE = "Use the elements";

  public Optional<Fix> spread() {
    FixBuilder fix = new FixBuilder(factory.path());

    if (factory.unit().isErasedSubtype(container.type(), factory.path().type())) {
      return fix.replace(factory.tree(), fix.operand(container)).build(TITLE, grade());
    }
    if (!factory.path().isA(Classes.STREAM) && readsInPlace(fix)) {
      return fix.build(TITLE, grade());
    }
    String stream = elementStream(fix);
    if (stream == null || factory.path().isA(Classes.IMMUTABLE_LIST)) {
      return Optional.empty();
    }
    String collector = factory.path().isA(Classes.SET) ? ".toSet())" : ".toList())";
    String elements =
        factory.path().isA(Classes.STREAM)
            ? stream
            : stream + ".collect(" + fix.type(Classes.COLLECTORS) + collector;
    return fix.replace(factory.tree(), elements).build(TITLE, grade());
  }

  /**
   * A list or set of one collection may have been meant as its copy or as one batch, and bytes are
   * often one message. A list that is kept would no longer show what is written to the array.
   */
  private Grade grade() {
    VarSymbol array = container.variable();
    // A filter straight after it may be there to drop a null container.
    return Grade.sureIf(
        (factory.path().isA(Classes.STREAM) && !isTestedForNull())
            || (container.type() instanceof Type.ArrayType type
                && !type.elemtype.hasTag(TypeTag.BYTE)
                && !factory.path().isA(Classes.SET)
                && (factory.path().holder() == null
                    || (array != null
                        && !Variables.isField(array)
                        && container.unit().uses(array).stream().noneMatch(container::precedes)))));
  }

  private boolean isTestedForNull() {
    Call stage = Call.on(factory.path());
    return Role.FILTER.matches(stage)
        && stage
            .arguments()
            .get(0)
            .contains(
                each ->
                    Role.NULL_TEST.matches(Call.at(each)) || Guard.comparedWithNull(each) != null);
  }

  /** Rewrites a use that needs no list, which the copy rules would otherwise report next. */
  private boolean readsInPlace(FixBuilder fix) {
    boolean isArray = container.isArray();
    String whole = fix.operand(container);
    if (factory
        .path()
        .user()
        .isForEach()) { // With var, the variable becomes a primitive, which has no methods and is
      // never null.
      boolean fits = !isArray || !needsBox(factory.path().user().loopVariable());
      if (fits) {
        fix.replace(factory.tree(), whole);
      }
      return fits;
    }
    Call use = Call.on(factory.path());
    if (use == null || !(use.tree() instanceof MethodInvocationTree invocation)) {
      return false;
    }
    boolean traverses =
        Role.FOR_EACH.matches(use)
            || (StreamOperation.SOURCE.matches(use) && !Role.PARALLEL_STREAM.matches(use));
    if (!isArray || Access.SIZE.matches(use)) {
      boolean fits =
          container.isA(Classes.LIST)
              || Access.SIZE.matches(use)
              || Role.CONTAINS.matches(use)
              || Role.CONTAINS_ALL.matches(use)
              || traverses;
      if (fits) {
        fix.replace(isArray ? invocation : factory.tree(), isArray ? whole + ".length" : whole);
      }
      return fits;
    }
    Place argument = use.argument(0);
    boolean searches = Role.CONTAINS.matches(use) && argument != null && Lambdas.canDefer(argument);
    String stream = searches || traverses ? elementStream(fix) : null;
    if (stream == null) {
      return false;
    }
    if (argument == null) {
      fix.replace(invocation, stream);
    } else if (searches) {
      String each = fix.freshName("each");
      fix.replace(
          invocation,
          "%s.anyMatch(%s -> %2$s.equals(%s))".formatted(stream, each, fix.source(argument)));
    } else {
      fix.replace(invocation.getMethodSelect(), stream + ".forEachOrdered");
    }
    return true;
  }

  private boolean needsBox(VarSymbol element) {
    return factory.unit().hasImplicitType(element)
        && !factory.unit().uses(element).stream()
            .allMatch(
                use ->
                    Call.on(use) == null
                        && (TextUses.isText(use) || use.user().is(Tree.Kind.TYPE_CAST)));
  }

  private @Nullable String elementStream(FixBuilder fix) {
    String whole = fix.operand(container);
    if (!(container.type() instanceof Type.ArrayType array)) {
      return whole + ".stream()";
    }
    return switch (array.elemtype.getKind()) {
      case INT, LONG, DOUBLE -> fix.type(Classes.ARRAYS) + ".stream(" + whole + ").boxed()";
      case CHAR -> {
        String code = fix.freshName("code");
        yield "new String(" + whole + ").chars().mapToObj(" + code + " -> (char) " + code + ")";
      }
      default -> {
        String index = fix.freshIndex();
        yield container.variable() != null && Lambdas.canHold(container)
            ? "%s.range(0, %s.length).mapToObj(%s -> %2$s[%3$s])"
                .formatted(fix.type(Classes.INT_STREAM), whole, index)
            : null;
      }
    };
  }
}
