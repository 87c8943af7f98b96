package dev.iterlint.model;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Facts about library methods, looked up by name first. A row such as {@code List Deque: add
 * remove(int) addAll/2} gives {@linkplain Classes#named classes} and their methods. It covers every
 * overload and override, unless it is narrowed by the simple name of the first parameter's type or
 * by an arity. Constructors are called {@code <init>}. The first row that fits wins.
 */
public final class MethodTable<F> {
  /** One method of one class. An arity of -1 and an empty parameter type fit every overload. */
  record Row<F>(F fact, String owner, String name, int arity, String firstParameter) {
    boolean fits(MethodSymbol method) {
      List<Type> parameters = method.type.getParameterTypes();
      return (arity < 0 || parameters.size() == arity)
          && (firstParameter.isEmpty()
              || (!parameters.isEmpty()
                  && parameters.get(0).tsym.name.contentEquals(firstParameter)));
    }
  }

  private final Map<String, List<Row<F>>> rowsByName = new HashMap<>();
  private final List<Row<F>> rows = new ArrayList<>();

  private MethodTable() {}

  /** A table in which each group of rows follows the name of its fact. */
  static <F extends Enum<F>> MethodTable<F> of(Class<F> vocabulary, String text) {
    MethodTable<F> table = new MethodTable<>();
    F fact = null;
    for (String line : lines(text)) {
      if (line.contains(":")) {
        table.add(requireNonNull(fact), line);
      } else {
        fact = Enum.valueOf(vocabulary, line);
      }
    }
    return table;
  }

  /** A table that only tells whether a method is listed. */
  static MethodTable<Boolean> listing(String... rows) {
    MethodTable<Boolean> table = new MethodTable<>();
    for (String row : lines(rows)) {
      table.add(true, row);
    }
    return table;
  }

  static List<String> lines(String... texts) {
    List<String> lines = new ArrayList<>();
    for (String line : String.join("\n", texts).split("\n", -1)) {
      if (!line.isBlank()) {
        lines.add(line.strip());
      }
    }
    return lines;
  }

  private void add(F fact, String row) {
    int colon = row.indexOf(':');
    List<String> owners = Classes.named(row.substring(0, colon));
    for (String method : row.substring(colon + 2).split(" ", -1)) {
      int slash = method.indexOf('/');
      int bracket = method.indexOf('(');
      String name =
          method.substring(0, bracket >= 0 ? bracket : slash >= 0 ? slash : method.length());
      int arity = slash < 0 ? -1 : Integer.parseInt(method.substring(slash + 1));
      String first = bracket < 0 ? "" : method.substring(bracket + 1, method.indexOf(')'));
      for (String owner : owners) {
        Row<F> added = new Row<>(fact, owner, name, arity, first);
        rows.add(added);
        rowsByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(added);
      }
    }
  }

  /** Like {@link #lookup}, but not for a project's own override, which may do more. */
  @Nullable F lookupExact(Call call) {
    Row<F> row = row(call.method(), call.unit());
    return row != null
            && (Classes.isLibrary(call.method())
                || call.method().owner.getQualifiedName().contentEquals(row.owner()))
        ? row.fact()
        : null;
  }

  public @Nullable F lookup(@Nullable Call call) {
    return call == null ? null : lookup(call.method(), call.unit());
  }

  public @Nullable F lookup(MethodSymbol method, SourceUnit unit) {
    Row<F> row = row(method, unit);
    return row == null ? null : row.fact();
  }

  private @Nullable Row<F> row(MethodSymbol method, SourceUnit unit) {
    List<Row<F>> named = rowsByName.get(method.name.toString());
    if (named == null) {
      return null;
    }
    Map<String, ClassSymbol> supertypes = Supertypes.of(unit).all(method.owner.type);
    for (Row<F> row : named) {
      ClassSymbol owner = supertypes.get(row.owner());
      if (owner != null && covers(row, owner, method, unit.types())) {
        return row;
      }
    }
    return null;
  }

  /** The method names in the table, for asking the index about candidates. */
  public Set<String> names() {
    return Collections.unmodifiableSet(rowsByName.keySet());
  }

  /** The names that have a row with one of some facts. */
  public ImmutableSet<String> names(Set<F> facts) {
    return rows.stream()
        .filter(row -> facts.contains(row.fact()))
        .map(Row::name)
        .collect(toImmutableSet());
  }

  /** The invocations and method references in a file that have a row, in source order. */
  public List<Place> callsIn(SourceUnit unit) {
    List<Place> calls = unit.index().callsNamed(names());
    calls.removeIf(path -> lookup(Call.at(path)) == null);
    return calls;
  }

  List<Row<F>> rows() {
    return rows;
  }

  private static boolean covers(Row<?> row, ClassSymbol owner, MethodSymbol method, Types types) {
    if (method.owner.equals(owner)) {
      return row.fits(method);
    }
    for (Symbol member : owner.members().getSymbolsByName(method.name)) {
      if (member instanceof MethodSymbol inherited
          && !inherited.isStatic()
          && row.fits(inherited)
          && method.overrides(
              inherited, (TypeSymbol) method.owner, types, /* checkResult= */ false)) {
        return true;
      }
    }
    return false;
  }
}
