package dev.iterlint.program;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static com.google.errorprone.util.ASTHelpers.methodCanBeOverridden;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** The only way to ask what a call runs. */
public final class Callees {
  /** Where the code that a call runs is. */
  public enum Kind {
    /** This file has the body. */
    HERE,
    /** The model speaks for the method. */
    LIBRARY,
    /** An implementation is chosen at run time. */
    ABSTRACT,
    /** The body is in another file, or javac writes it. */
    ELSEWHERE,
    /** The call does not compile, so nothing is known about it. */
    UNRESOLVED
  }

  private Callees() {}

  /** What an invocation, {@code new} or method reference runs. */
  public static Kind at(Place site) {
    Call call = Call.at(site);
    return call == null ? Kind.UNRESOLVED : of(call);
  }

  public static Kind of(Call call) {
    if (call.method().owner.type.hasTag(TypeTag.ERROR)) {
      return Kind.UNRESOLVED;
    }
    if (body(call) != null) {
      return Kind.HERE;
    }
    if (Classes.isLibrary(call.method())) {
      return Kind.LIBRARY;
    }
    return call.isAbstract() ? Kind.ABSTRACT : Kind.ELSEWHERE;
  }

  /** Whether neither this file nor the model shows what a call does. */
  public static boolean isUnseen(Place site) {
    Kind kind = at(site);
    return kind != Kind.HERE && kind != Kind.LIBRARY;
  }

  /** The body that a call names: enough for evidence, though an override may run instead. */
  public static @Nullable Body body(@Nullable Call call) {
    return call == null ? null : bodyAt(call.unit().declaration(call.method()));
  }

  /** The body that a call must run, for a proof. One that only throws stands in for other code. */
  public static @Nullable Body exactBody(Call call) {
    Body body = body(call);
    return body != null && !canBeOverridden(call) && !onlyThrows(body) ? body : null;
  }

  /** The bodies in this file that override the method of a call. */
  public static List<Body> overrides(Call call) {
    return named(call.name(), call.unit()).stream()
        .filter(body -> overrides(requireNonNull(body.method()), call))
        .toList();
  }

  private static boolean overrides(MethodSymbol method, Call call) {
    return !method.equals(call.method())
        && method.overrides(
            call.method(),
            (TypeSymbol) method.owner,
            call.unit().types(),
            /* checkResult= */ false);
  }

  /** The bodies of this name in the file, for calls that libraries make, as of {@code equals}. */
  public static List<Body> named(String name, SourceUnit unit) {
    return unit.index().methodsNamed(unit.state().getName(name)).stream()
        .map(Callees::bodyAt)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The body of a method without parameters, if this file declares it in that very class. */
  public static @Nullable Body declaredBy(@Nullable Symbol type, String name, SourceUnit unit) {
    return unit.declaration(type) == null
        ? null
        : Iterables.find(
            named(name, unit),
            body -> requireNonNull(body.method()).owner.equals(type) && body.parameters().isEmpty(),
            null);
  }

  /** The field that an implicit accessor of a record returns. */
  public static @Nullable VarSymbol recordComponent(Call call) {
    Symbol record = call.method().owner;
    if (record.getKind() != ElementKind.RECORD || call.arity() > 0 || body(call) != null) {
      return null;
    }
    return (VarSymbol) record.members().findFirst(call.method().name, Variables::isField);
  }

  /** Whether a call has the shape of a getter. That may silence a finding, but shows nothing. */
  public static boolean mayBeGetter(Call call) {
    return call.arity() == 0 && !call.isConstructor() && !call.returns(TypeTag.VOID);
  }

  /** Whether an unseen method is taken, by its name, to only read and give one answer. */
  public static boolean isPresumedGetter(Call call) {
    return mayBeGetter(call) && Naming.GETTER.matches(call) && isUnseen(call.path());
  }

  /** Whether a call is known or presumed to change nothing, without a look into any body. */
  public static boolean onlyReads(Call call) {
    Purity purity = Purity.of(call);
    if (purity != null) {
      return purity == Purity.PURE || purity == Purity.VALIDATES;
    }
    return Purity.isPresumed(call) || recordComponent(call) != null || isPresumedGetter(call);
  }

  /** Whether the model or the name says that a call changes something. Most calls are neither. */
  public static boolean isKnownToChange(Call call) {
    Change change = Change.of(call);
    return (change != null && change != Change.ACCESSES)
        || Consumption.of(call) != null
        || Naming.NEXT.matches(call);
  }

  /** Whether a call ends the program or always throws. */
  public static boolean neverReturns(Call call) {
    Body body = body(call);
    if (body == null) {
      return Role.NEVER_RETURNS.matches(call)
          || (of(call) == Kind.UNRESOLVED
              && call.path().isStatement()
              && Naming.ENDING.matches(call));
    }
    // An overridable method that only throws is a default, not a promise.
    return endsInThrow(body)
        && !(onlyThrows(body) && methodCanBeOverridden(call.method()) && call.receiver() != null)
        && body.find(each -> each.is(Tree.Kind.RETURN)).isEmpty();
  }

  private static @Nullable Body bodyAt(@Nullable Place method) {
    return method != null && ((MethodTree) method.tree()).getBody() != null
        ? new Body(method)
        : null;
  }

  private static boolean onlyThrows(Body body) {
    return body.code().statements().size() == 1 && endsInThrow(body);
  }

  private static boolean endsInThrow(Body body) {
    return Iterables.getLast(body.code().statements(), body.code()).is(Tree.Kind.THROW);
  }

  private static boolean canBeOverridden(Call call) {
    MethodSymbol method = call.method();
    if (method.isConstructor()
        || method.isStatic()
        || method.isPrivate()
        || Variables.isFinal(method)) {
      return false;
    }
    return !isClosed((ClassSymbol) method.owner, call.unit()) || !overrides(call).isEmpty();
  }

  /** Whether only this file can have subclasses of the class. */
  private static boolean isClosed(ClassSymbol type, SourceUnit unit) {
    if (type.isEnum() || Variables.isFinal(type)) {
      return true;
    }
    if (type.isInterface() || !(type.isPrivate() || type.isDirectlyOrIndirectlyLocal())) {
      return false;
    }
    for (Place path : unit.index().ofKind(Tree.Kind.CLASS)) {
      ClassSymbol other = getSymbol((ClassTree) path.tree());
      if (other.getSuperclass().tsym == type && !isClosed(other, unit)) {
        return false;
      }
    }
    return true;
  }
}
