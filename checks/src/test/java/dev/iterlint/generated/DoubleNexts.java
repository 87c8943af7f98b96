package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.differ;
import static dev.iterlint.generated.Draft.lines;

import dev.iterlint.generated.Subject.Kind;

/** A round calls {@code next()} twice. Meant: both calls give the same element. */
final class DoubleNexts {
  private enum Shape {
    KEY_AND_VALUE,
    KEY_AND_LOOKUP,
    TWO_PROPERTIES,
    TEST_THEN_USE,
    TEST_LOCAL_THEN_USE,
    LOG_THEN_USE,
    /** May as well want the element behind the marker, and lack only a {@code hasNext()}. */
    MARKER
  }

  private static final String NEXT = "«$cursor.next()¦current»";

  private DoubleNexts() {}

  static String write(Draft draft) {
    Shape shape = draft.vary(Shape.class);
    Subject subject =
        switch (shape) {
          case KEY_AND_VALUE -> new Subject(draft, Kind.ENTRIES);
          case KEY_AND_LOOKUP -> new Subject(draft, Kind.KEYS);
          default -> new Subject(draft, Kind.LIST, Kind.SET, Kind.KEYS, Kind.VALUES);
        };
    String body =
        lines(differ("", subject.elementType() + " current = $cursor.next();"), body(draft, shape));
    String cursor =
        "Iterator<" + subject.elementType() + "> $cursor = " + subject.source() + ".iterator();";
    return subject.around(
        "List<String> $found = new ArrayList<>();",
        draft.coin()
            ? lines(cursor, loop(draft, "while ($cursor.hasNext())", body))
            : loop(draft, "for (" + cursor + " $cursor.hasNext(); )", body),
        "$out.append($found);");
  }

  /** Only the mistaken program can do without braces, since a reference declares its element. */
  private static String loop(Draft draft, String header, String body) {
    String mistaken = body.substring(body.indexOf('\n') + 1).replace(NEXT, "$cursor.next()");
    return differ(draft.block(header, mistaken), draft.block(header, body));
  }

  private static String body(Draft draft, Shape shape) {
    String use = "$found.add(" + NEXT + ");";
    String keep = "String $item = " + NEXT + ";";
    return switch (shape) {
      case KEY_AND_VALUE ->
          draft.coin()
              ? "$found.add(%1$s.getKey() + '=' + %1$s.getValue());".formatted(NEXT)
              : lines(
                  "String $name = " + NEXT + ".getKey();",
                  "String $amount = " + NEXT + ".getValue();",
                  "$found.add($name + '=' + $amount);");
      case KEY_AND_LOOKUP -> "$found.add(%1$s + '=' + $items.get(%1$s));".formatted(NEXT);
      case TWO_PROPERTIES -> "$found.add(%1$s.charAt(0) + \":\" + %1$s.length());".formatted(NEXT);
      case TEST_THEN_USE ->
          draft.coin()
              ? draft.block("if (" + draft.plainTest(NEXT) + ")", use)
              : lines(draft.block("if (" + draft.plainTest(NEXT) + ")", "continue;"), use);
      case TEST_LOCAL_THEN_USE ->
          lines(keep, draft.block("if (" + draft.plainTest("$item") + ")", use));
      case LOG_THEN_USE -> {
        draft.method("void log(String $text)", "$out.append($text);");
        yield lines("log(\"adding \" + " + NEXT + ");", use);
      }
      case MARKER ->
          lines(
              keep,
              draft.block(
                  "if ($item.%s(\"b\")«¦¦ && $cursor.hasNext()»)"
                      .formatted(draft.oneOf("contains", "startsWith", "endsWith")),
                  "$found.add(«$cursor.next()¦current¦$cursor.next()»);"));
    };
  }
}
