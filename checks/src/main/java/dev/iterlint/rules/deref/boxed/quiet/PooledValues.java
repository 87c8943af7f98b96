package dev.iterlint.rules.deref.boxed.quiet;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.Trait;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceIndex;
import dev.iterlint.syntax.SourceUnit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The file pools its values, or takes them from a pool elsewhere, and so knows which of them are
 * one object.
 *
 * <pre>{@code
 * if (name == wanted.intern()) {
 *   count++;
 * }
 * }</pre>
 */
public final class PooledValues {
  private static final int FEWEST_FOR_CONVENTION = 3;

  private final boolean filePools;
  private final Multiset<Symbol> stringTestsByClass = HashMultiset.create();

  private PooledValues(SourceUnit unit) {
    SourceIndex index = unit.index();
    filePools =
        !index.callsNamed(Naming.INTERN).isEmpty()
            || index.ofKind(Tree.Kind.VARIABLE, Tree.Kind.NEW_CLASS).stream()
                .anyMatch(PooledValues::isPool)
            || index.callsNamed(Change.TABLE.names(Set.of(Change.PUTS, Change.COMPUTES))).stream()
                .anyMatch(PooledValues::storesUnderItself);
    for (Place test : index.ofKind(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO)) {
      if (isComputedString(test.left()) && isComputedString(test.right())) {
        stringTestsByClass.add(requireNonNull(test.enclosingClass()));
      }
    }
  }

  public static boolean applies(Place one, Place other) {
    PooledValues file = one.unit().analysis(PooledValues.class, PooledValues::new);
    // A class that keeps comparing strings this way gets them from a pool in another file.
    boolean isConvention =
        isComputedString(one)
            && file.stringTestsByClass.count(one.enclosingClass()) >= FEWEST_FOR_CONVENTION;
    return file.filePools || isConvention || shareUnseenSupplier(one, other);
  }

  private static boolean isPool(Place object) {
    Symbol type = object.type().tsym;
    return Trait.COMPARES_BY_IDENTITY.isShownBy(object)
        || (type != null && Naming.POOL.matches(type.name));
  }

  private static boolean isComputedString(Place operand) {
    return !operand.isLiteral() && operand.isA(Classes.STRING);
  }

  private static boolean storesUnderItself(Place path) {
    Call put = Call.at(path);
    if (put == null || put.arguments().size() != 2) {
      return false;
    }
    Place value = put.arguments().get(1).bare();
    Body lambda = Body.lambdaAt(value);
    return lambda != null
        ? lambda.parameters().contains(lambda.code().variable())
        : Role.IDENTITY.matches(Call.at(value))
            || (value.variable() != null && Identity.same(value, put.argument(0)));
  }

  /** One field or getter in another file gives both strings, and may well intern them. */
  private static boolean shareUnseenSupplier(Place one, Place other) {
    SourceUnit unit = one.unit();
    Symbol supplier = supplierOf(one);
    return supplier != null
        && supplier.equals(supplierOf(other))
        && supplier.owner instanceof ClassSymbol owner
        && unit.declaration(owner) == null
        && !Purity.isValue(owner.type)
        && !Naming.TO_STRING.matches(supplier.name)
        && unit.isA(
            unit.types()
                .elemtypeOrType(
                    supplier instanceof MethodSymbol getter
                        ? getter.getReturnType()
                        : supplier.type),
            Classes.STRING);
  }

  private static @Nullable Symbol supplierOf(Place operand) {
    Place value = operand.definition();
    return value.isArrayAccess() ? supplierOf(value.qualifier()) : getSymbol(value.tree());
  }
}
