package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.differ;
import static dev.iterlint.generated.Draft.lines;

import dev.iterlint.generated.Subject.Kind;
import java.util.List;

/** A loop appends to its own collection, and may or may not mean to visit what it appends. */
final class Worklists {
  private enum Shape {
    /** A worklist, since nobody loops over one element. */
    SINGLE_ROOT,
    /** A worklist: a graph search with its set of seen nodes. */
    SEARCH,
    /** One level, since visiting what is added would never end. */
    ENDLESS_IF_VISITED,
    /** Both readings agree, since what is added adds nothing and visits do not show. */
    ADDS_NOTHING_IN_TURN,
    /** Both readings are reasonable, and they disagree. */
    EITHER
  }

  private enum Successors {
    LIST,
    ARRAY,
    LOOKUP,
    LIBRARY_CALL
  }

  private final Draft draft;
  private final Subject subject;

  private Worklists(Draft draft) {
    this.draft = draft;
    this.subject = new Subject(draft, Kind.LIST, Kind.LIST, Kind.SET);
  }

  static String write(Draft draft) {
    return new Worklists(draft).program();
  }

  private String program() {
    String visit = draft.visit("$item");
    return switch (draft.vary(Shape.class)) {
      case SINGLE_ROOT -> {
        String body = lines(draft.maybe(visit), addSuccessors(draft.maybe("!$items.contains(%s)")));
        yield subject.filledBy(
            "$items.add(String.join(\"\", $input));", differ(mistaken(body), worklist(body)));
      }
      case SEARCH -> {
        String body = lines(visit, addSuccessors("$seen.add(%s)"));
        yield subject.around(
            "Set<String> $seen = new HashSet<>($items);", differ(mistaken(body), worklist(body)));
      }
      case ENDLESS_IF_VISITED -> {
        String add = add("$item + \"'\"");
        String body =
            lines(
                draft.maybe(visit),
                draft.coin() ? add : draft.block("if ($item.length() > 1)", add));
        yield subject.around(differ(mistaken(body), oneLevel(body)));
      }
      case ADDS_NOTHING_IN_TURN -> {
        String body =
            draft.block("if ($item.length() == 1)", add(draft.oneOf("$item + \"'\"", "\"extra\"")));
        yield subject.around(differ(mistaken(body), worklist(body), oneLevel(body)));
      }
      case EITHER -> {
        String body = lines(draft.maybe(visit), addSuccessors(draft.maybe("!$items.contains(%s)")));
        yield subject.filledBy(
            draft.block("for (String $word : $input)", "$items.add($word + \"z\");"),
            differ(mistaken(body), worklist(body), oneLevel(body)));
      }
    };
  }

  /** Every chain of successors ends, so each reading does too. */
  private String addSuccessors(String guard) {
    String parts = "$text.length() < 2 ? %s : %s";
    String shorter = "$text.substring(1), $text.substring(0, 1)";
    Successors successors = draft.vary(Successors.class);
    String all =
        switch (successors) {
          case LIST -> {
            draft.method(
                "static List<String> partsOf(String $text)",
                "return " + parts.formatted("List.of()", "List.of(" + shorter + ")") + ";");
            yield "partsOf($item)";
          }
          case ARRAY -> {
            draft.method(
                "static String[] partsOf(String $text)",
                "return "
                    + parts.formatted("new String[0]", "new String[] {" + shorter + "}")
                    + ";");
            yield "partsOf($item)";
          }
          case LOOKUP -> {
            draft.field(
                "final Map<String, List<String>> $links = Map.of(\"a\", List.of(\"bb\", \"az\"),"
                    + " \"az\", List.of(\"bb\"), \"bb\", List.of(\"c\"), \"c\", List.of(\"e\"));");
            yield "$links.getOrDefault($item, List.of())";
          }
          case LIBRARY_CALL -> "";
        };
    String addNext =
        guard.isEmpty()
            ? add("$next")
            : draft.block("if (" + guard.formatted("$next") + ")", add("$next"));
    if (successors == Successors.LIBRARY_CALL) {
      return draft.block("if (!$item.isEmpty())", "String $next = $item.substring(1);", addNext);
    }
    if (guard.isEmpty() && draft.coin()) {
      return successors == Successors.ARRAY
          ? draft
              .oneOf("Collections.addAll($items, %s);", "$items.addAll(Arrays.asList(%s));")
              .formatted(all)
          : "$items.addAll(" + all + ");";
    }
    return draft.block("for (String $next : " + all + ")", addNext);
  }

  private String add(String word) {
    return draft.oneOf(List.of(true, true, false))
        ? "$items.add(" + word + ");"
        : subject.helper("void", "include", word, "$items.add($text);") + ";";
  }

  private String mistaken(String body) {
    return subject.loop(Loop.failFast(draft), body);
  }

  private static String worklist(String body) {
    return lines(
        "for (int at = 0; at < $items.size(); at++) {",
        "String $item = new ArrayList<>($items).get(at);",
        body,
        "}");
  }

  private static String oneLevel(String body) {
    return lines("for (String $item : new ArrayList<>($items)) {", body, "}");
  }
}
