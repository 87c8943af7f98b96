package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.differ;
import static dev.iterlint.generated.Draft.lines;

import dev.iterlint.generated.Subject.Kind;
import java.util.List;

/**
 * A loop changes elements other than its own. Meant: what is removed is not visited, and values are
 * read as they are when their turn comes.
 */
final class OtherElements {
  private enum Change {
    PARTNER,
    PARTNER_BY_LOOKUP,
    CLEAR,
    LAST,
    ALL_LONGER,
    STORE
  }

  private OtherElements() {}

  static String write(Draft draft) {
    Change change = draft.vary(Change.class);
    return change == Change.STORE ? store(draft) : removal(draft, change);
  }

  private static String removal(Draft draft, Change change) {
    Subject subject = Subject.any(draft);
    String word = subject.word();
    String removal =
        switch (change) {
          case PARTNER -> {
            draft.method(
                "static String partnerOf(String $text)",
                "return $text.equals(\"a\") ? \"bb\" : $text.equals(\"dd\") ? \"c\" : \"none\";");
            yield subject.remove("partnerOf($text)");
          }
          case PARTNER_BY_LOOKUP -> {
            draft.field(
                "static final Map<String, String> $partners ="
                    + " Map.of(\"a\", \"c\", \"c\", \"a\", \"bb\", \"dd\", \"dd\", \"bb\");");
            yield subject.remove("$partners.get($text)");
          }
          case CLEAR -> "$items.clear();";
          case LAST -> removeLast(subject);
          case ALL_LONGER, STORE ->
              subject.words() + ".removeIf($other -> $other.length() > $text.length());";
        };
    String statement =
        draft.coin()
            ? removal.replace("$text", word)
            : subject.helper("void", "settle", word, removal) + ";";
    String body =
        lines(draft.visit(word), draft.block("if (" + draft.plainTest(word) + ")", statement));
    String meant =
        lines(
            "List<" + subject.elementType() + "> atStart = new ArrayList<>();",
            "for (var each : "
                + subject.source()
                + ") atStart.add("
                + subject.detached("each")
                + ");",
            "for (var $item : atStart) {",
            "if ("
                + subject.words()
                + ".stream().noneMatch(left -> left == "
                + word
                + ")) continue;",
            body,
            "}");
    return subject.around(differ(subject.loop(Loop.failFast(draft), body), meant));
  }

  private static String removeLast(Subject subject) {
    if (subject.isDeclaredAs("LinkedList")) {
      return "$items.removeLast();";
    }
    if (subject.isDeclaredAs("TreeMap")) {
      return "$items.pollLastEntry();";
    }
    return subject.kind() == Kind.LIST
        ? "$items.remove($items.size() - 1);"
        : subject.remove("Collections.max(" + subject.words() + ")");
  }

  /** Passes each amount on. The one new key is skipped, so it is no matter if that is visited. */
  private static String store(Draft draft) {
    draft.field(
        "final Map<String, String> $parents ="
            + " Map.of(\"a\", \"bb\", \"bb\", \"c\", \"c\", \"dd\", \"dd\", \"rest\");");
    String store =
        draft.oneOf(
            "$items.merge($target, $amount, Integer::sum);",
            "$items.put($target, $items.getOrDefault($target, 0) + $amount);");
    if (draft.coin()) {
      draft.method(
          "static void credit(Map<String, Integer> $items, String $target, int $amount)", store);
      store = "credit($items, $target, $amount);";
    }
    String body =
        draft.block(
            "if (!$name.equals(\"rest\"))",
            "String $target = $items.containsKey($parents.get($name)) ? $parents.get($name) : \"rest\";",
            store);
    String readLive = "int $amount = $items.get($name);";
    Loop loop = Loop.failFast(draft);
    String mistaken =
        switch (draft.oneOf(List.of(0, 1, 2))) {
          case 0 -> lines("$items.forEach(($name, $amount) -> {", body, "});");
          case 1 ->
              loop.over(
                  draft,
                  "$items.keySet()",
                  "String",
                  lines(readLive, body).replace("$name", "$item"));
          default ->
              loop.over(
                  draft,
                  "$items.entrySet()",
                  "Map.Entry<String, Integer>",
                  "String $name = $item.getKey();",
                  "int $amount = $item.getValue();",
                  body);
        };
    String meant =
        lines("for (String $name : List.copyOf($items.keySet())) {", readLive, body, "}");
    return lines(
        draft
            .oneOf(List.of(Home.values()))
            .around(
                draft,
                "Map<String, Integer>",
                draft.oneOf("new TreeMap<>()", "new LinkedHashMap<>()"),
                draft.block("for (String $word : $input)", "$items.merge($word, 1, Integer::sum);"),
                differ(mistaken, meant)),
        "$out.append($items);");
  }
}
