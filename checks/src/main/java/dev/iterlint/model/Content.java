package dev.iterlint.model;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.util.ASTHelpers;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.RecordComponent;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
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

  record Row(Kind kind, String holder, String accessor) {}

  private static final String ATOMIC = "java.util.concurrent.atomic.";

  /** The first holder that fits a type decides for it. */
  static final ImmutableList<Row> ROWS =
      ImmutableList.of(
          new Row(Kind.PART, Classes.ENTRY, "getKey"),
          new Row(Kind.PART, Classes.ENTRY, "getValue"),
          new Row(Kind.PART, Classes.MULTISET + ".Entry", "getElement"),
          new Row(Kind.CURSOR, Classes.ITERATOR, "next"),
          new Row(Kind.CURSOR, Classes.ENUMERATION, "nextElement"),
          new Row(Kind.OPTIONAL, Classes.OPTIONAL, "get"),
          new Row(Kind.OPTIONAL, "java.util.OptionalInt", "getAsInt"),
          new Row(Kind.OPTIONAL, "java.util.OptionalLong", "getAsLong"),
          new Row(Kind.OPTIONAL, "java.util.OptionalDouble", "getAsDouble"),
          new Row(Kind.PART, ATOMIC + "AtomicBoolean", "get"),
          new Row(Kind.PART, ATOMIC + "AtomicInteger", "get"),
          new Row(Kind.PART, ATOMIC + "AtomicLong", "get"),
          new Row(Kind.PART, ATOMIC + "LongAdder", "sum"),
          new Row(Kind.PART, ATOMIC + "DoubleAdder", "sum"),
          new Row(Kind.NULLABLE, ATOMIC + "AtomicReference", "get"),
          new Row(Kind.NULLABLE, "java.lang.ref.Reference", "get"),
          new Row(Kind.NULLABLE, "java.lang.ThreadLocal", "get"),
          new Row(Kind.PART, Classes.SUPPLIER, "get"),
          new Row(Kind.PART, "java.util.function.BooleanSupplier", "getAsBoolean"),
          new Row(Kind.PART, "java.util.function.IntSupplier", "getAsInt"),
          new Row(Kind.PART, "java.util.function.LongSupplier", "getAsLong"),
          new Row(Kind.PART, "java.util.function.DoubleSupplier", "getAsDouble"),
          new Row(Kind.PART, "java.util.concurrent.CompletableFuture", "join"),
          new Row(Kind.PART, "java.util.concurrent.ForkJoinTask", "join"),
          new Row(Kind.AWAITED, "java.util.concurrent.Future", "get"));

  /** What a value of this type holds; nothing if it is no holder. */
  public static List<Content> of(@Nullable Type type, SourceUnit unit) {
    Map<String, ClassSymbol> supertypes = Supertypes.of(unit).all(type);
    List<Content> contents = new ArrayList<>();
    if (type == null || supertypes.isEmpty()) {
      return contents;
    }
    Type holder = unit.types().capture(ASTHelpers.getUpperBound(type, unit.types()));
    if (holder.tsym.getKind() == ElementKind.RECORD) {
      for (RecordComponent component : ((ClassSymbol) holder.tsym).getRecordComponents()) {
        addContent(Kind.PART, holder, holder.tsym, component.name.toString(), unit, contents);
      }
      return contents;
    }
    String chosen = null;
    for (Row row : ROWS) {
      ClassSymbol owner = supertypes.get(row.holder());
      if (owner != null && (chosen == null || chosen.equals(row.holder()))) {
        chosen = row.holder();
        addContent(row.kind(), holder, owner, row.accessor(), unit, contents);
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

  private static void addContent(
      Kind kind,
      Type holder,
      TypeSymbol owner,
      String accessor,
      SourceUnit unit,
      List<Content> contents) {
    for (Symbol member : owner.members().getSymbolsByName(unit.state().getName(accessor))) {
      if (member instanceof MethodSymbol method && method.type.getParameterTypes().isEmpty()) {
        contents.add(
            new Content(
                kind,
                accessor,
                unit.types().memberType(holder, method).getReturnType(),
                method.getThrownTypes()));
        return;
      }
    }
  }
}
