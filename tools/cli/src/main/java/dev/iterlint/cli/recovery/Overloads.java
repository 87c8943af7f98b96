package dev.iterlint.cli.recovery;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.iterlint.model.Classes;
import dev.iterlint.syntax.Unknowns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which method a call means, where an unknown type fits several and javac picks none or any. */
final class Overloads {
  /** No method if it cannot be told. */
  record Choice(@Nullable MethodSymbol method, boolean isSureOfResult) {}

  private final Types types;

  Overloads(Types types) {
    this.types = types;
  }

  Choice choose(Type site, Name name, List<JCExpression> arguments, @Nullable Symbol javacsChoice) {
    List<MethodSymbol> fitting =
        methodsOf(site, name).stream().filter(method -> accepts(method, arguments)).toList();
    List<MethodSymbol> exact =
        fitting.stream().filter(method -> hasTypesOf(method, arguments)).toList();
    List<MethodSymbol> candidates = exact.isEmpty() ? fitting : exact;
    // An unknown value is no sign of a method that takes known types, where others may be
    // inherited.
    if (lacksSupertype(site)
        && arguments.stream().anyMatch(Overloads::isUnknown)
        && candidates.stream()
            .noneMatch(
                method ->
                    Classes.isLibrary(method)
                        || Type.isErroneous(method.type.getParameterTypes()))) {
      return new Choice(null, false);
    }
    if (candidates.size() == 1) {
      return new Choice(candidates.get(0), true);
    }
    // The JDK's overloads do alike, while a project's may differ in just what the rules ask.
    if (candidates.isEmpty() || !candidates.stream().allMatch(Classes::isLibrary)) {
      return new Choice(
          javacsChoice instanceof MethodSymbol method && !hasUnknowns(candidates, arguments)
              ? method
              : null,
          true);
    }
    MethodSymbol widest =
        Collections.min(
            candidates,
            Comparator.comparing(MethodSymbol::isVarArgs)
                .thenComparingLong(Overloads::primitivesIn));
    return new Choice(
        widest,
        candidates.stream()
            .allMatch(other -> other.getReturnType().tsym == widest.getReturnType().tsym));
  }

  @Nullable MethodSymbol takingOneObject(Type site, Name name) {
    return Iterables.find(
        methodsOf(site, name),
        method ->
            Classes.isLibrary(method)
                && method.type.getParameterTypes().size() == 1
                && primitivesIn(method) == 0,
        null);
  }

  boolean lacksSupertype(Type type) {
    return type.hasTag(TypeTag.CLASS)
        && types.closure(type).stream()
            .anyMatch(
                each -> each.tsym instanceof ClassSymbol symbol && Unknowns.lacksSupertype(symbol));
  }

  static boolean isUnknown(JCExpression value) {
    return value.type == null || value.type.hasTag(TypeTag.ERROR);
  }

  /** Without those that another of them overrides. */
  private List<MethodSymbol> methodsOf(Type site, Name name) {
    List<MethodSymbol> methods = new ArrayList<>();
    Type upper = types.skipTypeVars(site, false);
    for (Type owner :
        !upper.hasTag(TypeTag.CLASS)
            ? List.<Type>of()
            : name.equals(name.table.names.init) ? List.of(upper) : types.closure(upper)) {
      for (MethodSymbol method :
          Iterables.filter(owner.tsym.members().getSymbolsByName(name), MethodSymbol.class)) {
        if ((method.flags() & Flags.SYNTHETIC) == 0
            && (method.owner == upper.tsym || method.isInheritedIn(upper.tsym, types))
            && methods.stream()
                .noneMatch(
                    seen ->
                        seen.owner != method.owner
                            && types.overrideEquivalent(
                                types.memberType(upper, seen), types.memberType(upper, method)))) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  private boolean accepts(MethodSymbol method, List<JCExpression> arguments) {
    List<Type> parameters = method.type.getParameterTypes();
    int fixed = parameters.size() - (method.isVarArgs() ? 1 : 0);
    return (method.isVarArgs() ? arguments.size() >= fixed : arguments.size() == fixed)
        && IntStream.range(0, fixed).allMatch(i -> mayPass(arguments.get(i), parameters.get(i)));
  }

  private boolean mayPass(JCExpression argument, Type parameter) {
    Type given = argument.type;
    if (TreeInfo.skipParens(argument) instanceof JCFunctionalExpression) {
      return !parameter.hasTag(TypeTag.CLASS) ? !parameter.isPrimitive() : parameter.isInterface();
    }
    if (isUnknown(argument)) {
      // A variable's missing class is no primitive or String, but an unresolved call may give one.
      boolean isClosed =
          parameter.isPrimitive()
              || (parameter.hasTag(TypeTag.CLASS) && (parameter.tsym.flags() & Flags.FINAL) != 0);
      return !(isClosed
          && TreeInfo.symbol(argument) instanceof VarSymbol variable
          && isNamedClass(variable.type));
    }
    return !(given.isPrimitive() || given.isReference())
        || types.isAssignable(types.erasure(given), types.erasure(parameter));
  }

  /** Missing classes are told apart by their names. */
  private static boolean hasTypesOf(MethodSymbol method, List<JCExpression> arguments) {
    List<Type> parameters = method.type.getParameterTypes();
    return parameters.size() == arguments.size()
        && IntStream.range(0, parameters.size())
            .allMatch(
                i ->
                    arguments.get(i).type != null
                        && arguments.get(i).type.tsym != null
                        && isNamedClass(parameters.get(i))
                        && parameters.get(i).tsym.name.equals(arguments.get(i).type.tsym.name));
  }

  private static boolean hasUnknowns(List<MethodSymbol> candidates, List<JCExpression> arguments) {
    return candidates.stream().anyMatch(method -> Type.isErroneous(method.type.getParameterTypes()))
        || arguments.stream().anyMatch(Overloads::isUnknown);
  }

  private static boolean isNamedClass(Type type) {
    return type.tsym != null && !type.tsym.name.equals(type.tsym.name.table.names.any);
  }

  private static long primitivesIn(MethodSymbol method) {
    return method.type.getParameterTypes().stream().filter(Type::isPrimitive).count();
  }
}
