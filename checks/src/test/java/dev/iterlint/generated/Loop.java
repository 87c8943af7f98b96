package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.lines;

import java.util.List;

/** The ways to give each element in turn to {@code $item}. */
enum Loop {
  FOR_EACH,
  CALLBACK,
  ITERATOR,
  /** Needs a list, and counts in {@code $index}. */
  INDEX;

  String over(Draft draft, String source, String elementType, String... statements) {
    String body = lines(statements);
    String item = elementType + " $item";
    String cursor = "Iterator<" + elementType + "> $cursor = " + source + ".iterator();";
    String step = item + " = $cursor.next();";
    return switch (this) {
      case FOR_EACH -> draft.block("for (" + item + " : " + source + ")", body);
      case CALLBACK -> lines(source + ".forEach($item -> {", body, "});");
      case ITERATOR ->
          draft.coin()
              ? lines(cursor, draft.block("while ($cursor.hasNext())", step, body))
              : draft.block("for (" + cursor + " $cursor.hasNext(); )", step, body);
      case INDEX ->
          draft.block(
              "for (int $index = 0; $index < " + source + ".size(); $index++)",
              item + " = " + source + ".get($index);",
              body);
    };
  }

  /** A loop that fails fast when its source changes. */
  static Loop failFast(Draft draft) {
    return draft.oneOf(List.of(FOR_EACH, FOR_EACH, CALLBACK, ITERATOR));
  }
}
