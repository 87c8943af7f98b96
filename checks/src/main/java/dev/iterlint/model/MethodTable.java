package dev.iterlint.model;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Facts about library methods, looked up by name first. A row covers every overload and override of
 * a method; {@code name/2} narrows it to an arity, and {@code name(int)} to the simple name of the
 * first parameter's type. Constructors are called {@code <init>}. The first row that fits wins.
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

  private final Map<String, List<Row<F>>> rowsByName;

  private MethodTable(Map<String, List<Row<F>>> rowsByName) {
    this.rowsByName = rowsByName;
  }

  public static <F> Builder<F> builder() {
    return new Builder<>();
  }

  public @Nullable F lookup(@Nullable Call call) {
    return call == null ? null : lookup(call.method(), call.unit());
  }

  public @Nullable F lookup(MethodSymbol method, SourceUnit unit) {
    List<Row<F>> rows = rowsByName.get(method.name.toString());
    if (rows == null) {
      return null;
    }
    Map<String, ClassSymbol> supertypes = Supertypes.of(unit).all(method.owner.type);
    for (Row<F> row : rows) {
      ClassSymbol owner = supertypes.get(row.owner());
      if (owner != null && covers(row, owner, method, unit.types())) {
        return row.fact();
      }
    }
    return null;
  }

  /** The method names in the table, for asking the index about candidates. */
  public Set<String> names() {
    return Collections.unmodifiableSet(rowsByName.keySet());
  }

  List<Row<F>> rows() {
    return rowsByName.values().stream().flatMap(List::stream).toList();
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

  /** Collects the rows of a table. */
  public static final class Builder<F> {
    private final Map<String, List<Row<F>>> rowsByName = new HashMap<>();

    private Builder() {}

    /** Adds a row for each of the space-separated methods of a class. */
    @CanIgnoreReturnValue
    public Builder<F> add(F fact, String owner, String methods) {
      for (String method : Splitter.on(' ').split(methods)) {
        int slash = method.indexOf('/');
        int bracket = method.indexOf('(');
        String name =
            method.substring(0, bracket >= 0 ? bracket : slash >= 0 ? slash : method.length());
        int arity = slash < 0 ? -1 : Integer.parseInt(method.substring(slash + 1));
        String first = bracket < 0 ? "" : method.substring(bracket + 1, method.indexOf(')'));
        rowsByName
            .computeIfAbsent(name, unused -> new ArrayList<>())
            .add(new Row<>(fact, owner, name, arity, first));
      }
      return this;
    }

    public MethodTable<F> build() {
      return new MethodTable<>(rowsByName);
    }
  }
}
