package dev.iterlint.model;

import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERABLES;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.LIST;
import static dev.iterlint.model.Classes.MAP;
import static dev.iterlint.model.Classes.MULTIMAP;
import static dev.iterlint.model.Classes.OPTIONAL;
import static dev.iterlint.model.Classes.SPLITERATOR;

import dev.iterlint.syntax.Call;
import org.jspecify.annotations.Nullable;

/** Library calls that run their function arguments before they return. All others defer them. */
public enum Callback {
  /** Runs it for each element of the receiver or, if the call is static, the first argument. */
  EACH_ELEMENT,
  /** Runs it with each key and value of the receiver. */
  EACH_ENTRY,
  AT_MOST_ONCE;

  public static final MethodTable<Callback> TABLE =
      MethodTable.<Callback>builder()
          .add(EACH_ELEMENT, ITERABLE, "forEach")
          .add(EACH_ELEMENT, COLLECTION, "removeIf")
          .add(EACH_ELEMENT, LIST, "replaceAll")
          .add(EACH_ELEMENT, ITERATOR, "forEachRemaining")
          .add(EACH_ELEMENT, "java.util.PrimitiveIterator", "forEachRemaining")
          .add(EACH_ELEMENT, SPLITERATOR, "forEachRemaining")
          .add(EACH_ELEMENT, ITERABLES, "removeIf all any")
          .add(EACH_ENTRY, MAP, "forEach replaceAll")
          .add(EACH_ENTRY, MULTIMAP, "forEach")
          .add(AT_MOST_ONCE, MAP, "compute computeIfAbsent computeIfPresent merge")
          .add(AT_MOST_ONCE, OPTIONAL, "filter flatMap ifPresent ifPresentOrElse map or orElseGet")
          .add(AT_MOST_ONCE, "java.util.OptionalInt", "ifPresent ifPresentOrElse orElseGet")
          .add(AT_MOST_ONCE, "java.util.OptionalLong", "ifPresent ifPresentOrElse orElseGet")
          .add(AT_MOST_ONCE, "java.util.OptionalDouble", "ifPresent ifPresentOrElse orElseGet")
          .build();

  public static @Nullable Callback of(@Nullable Call call) {
    return TABLE.lookup(call);
  }
}
