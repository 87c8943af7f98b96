package dev.iterlint.model;

import com.google.errorprone.util.ASTHelpers;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.RecordComponent;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a holder holds, and the method that gives it.
 *
 * @param accessor the name of a method without parameters
 */
public record Content(Kind kind, String accessor, Type type, List<Type> thrown) {
  /** What to mind when the accessor is called. */
  public enum Kind {
    /** Nothing: the content is simply there. */
    PART,
    /** The content is often null. */
    NULLABLE,
    /** The accessor throws if there is no content. */
    OPTIONAL,
    /** The accessor moves on to the next content. */
    CURSOR,
    /** The accessor throws checked exceptions. */
    AWAITED
  }

  /** The accessors of holders. The first holder that fits a type decides for it. */
  static final MethodTable<Kind> TABLE =
      MethodTable.of(
          Kind.class,
          """
          PART
            Map.Entry: getKey getValue
            guava.Multiset.Entry: getElement
          CURSOR
            Iterator: next
            Enumeration: nextElement
          OPTIONAL
            Optional: get
            OptionalInt: getAsInt
            OptionalLong: getAsLong
            OptionalDouble: getAsDouble
          NULLABLE
            concurrent.atomic.AtomicReference java.lang.ref.Reference java.lang.ThreadLocal: get
          PART
            concurrent.atomic.AtomicBoolean concurrent.atomic.AtomicInteger: get
            concurrent.atomic.AtomicLong function.Supplier: get
            concurrent.atomic.LongAdder concurrent.atomic.DoubleAdder: sum
            function.BooleanSupplier: getAsBoolean
            function.IntSupplier: getAsInt
            function.LongSupplier: getAsLong
            function.DoubleSupplier: getAsDouble
            concurrent.CompletableFuture concurrent.ForkJoinTask: join
          AWAITED
            concurrent.Future: get
          """);

  /** What a value of this type holds; nothing if it is no holder. */
  public static List<Content> of(@Nullable Type type, SourceUnit unit) {
    Map<String, ClassSymbol> supertypes = Supertypes.of(unit).all(type);
    if (type == null || supertypes.isEmpty()) {
      return List.of();
    }
    Type holder = unit.types().capture(ASTHelpers.getUpperBound(type, unit.types()));
    List<Content> contents = new ArrayList<>();
    if (holder.tsym instanceof ClassSymbol record && record.getKind() == ElementKind.RECORD) {
      for (RecordComponent component : record.getRecordComponents()) {
        contents.add(given(Kind.PART, holder, record, component.name.toString(), unit));
      }
      return contents;
    }
    ClassSymbol chosen = null;
    for (MethodTable.Row<Kind> row : TABLE.rows()) {
      ClassSymbol owner = supertypes.get(row.owner());
      if (owner != null && (chosen == null || chosen.equals(owner))) {
        chosen = owner;

        contents.add(given(row.fact(), holder, owner, row.name(), unit));
      }
    }
    return contents;
  }

  public boolean isKey() {
    return accessor.equals("getKey");
  }

  /** Whether a call takes this content from its holder. */
  public boolean isGivenBy(Call call) {
    return call.isNamed(accessor) || (kind == Kind.OPTIONAL && Access.CONTENT.matches(call));
  }

  private static Content given(Kind kind, Type holder, Symbol owner, String name, SourceUnit unit) {
    Symbol accessor =
        owner
            .members()
            .findFirst(
                unit.state().getName(name),
                member -> member instanceof MethodSymbol method && method.params().isEmpty());
    Type type = unit.types().memberType(holder, accessor).getReturnType();
    return new Content(kind, name, type, accessor.type.getThrownTypes());
  }
}
