package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.differ;
import static dev.iterlint.generated.Draft.lines;

import dev.iterlint.generated.Subject.Kind;
import java.util.List;

/** A loop changes a list by position. Each reference builds the wanted list afresh instead. */
final class Positions {
  private enum Shape {
    REMOVE_AT_COUNTER,
    INSERT_AT_COUNTER,
    INDEX_AS_COUNT,
    PARALLEL_ARRAY,
    PARALLEL_LIST,
    CACHED_SIZE,
    TWO_REMOVALS,
    NESTED_DEDUPLICATION
  }

  private static final String TAKE_ITEM = "String $item = $items.get($index);";

  private final Draft draft;
  private final Subject subject;

  private Positions(Draft draft) {
    this.draft = draft;
    this.subject = new Subject(draft, Kind.LIST);
  }

  static String write(Draft draft) {
    Positions positions = new Positions(draft);
    return positions.subject.around(positions.code(draft.vary(Shape.class)));
  }

  private String code(Shape shape) {
    return switch (shape) {
      case REMOVE_AT_COUNTER -> removeAtCounter();
      case INSERT_AT_COUNTER -> insertAtCounter();
      case INDEX_AS_COUNT -> indexAsCount();
      case PARALLEL_ARRAY -> parallelArray();
      case PARALLEL_LIST -> parallelList();
      case CACHED_SIZE -> cachedSize();
      case TWO_REMOVALS -> twoRemovals();
      case NESTED_DEDUPLICATION -> nestedDeduplication();
    };
  }

  private String removeAtCounter() {
    String test = draft.plainTest("$item");
    String remove = removeAt("$position");
    String body =
        draft.coin()
            ? lines(draft.block("if (" + test + ")", remove), "$position++;")
            : lines("if (" + test + ") {", remove, "} else {", "$position++;", "}");
    String visit = draft.maybe(draft.visit("$item"));
    return differ(countedLoop(visit, body), rebuild(visit, keepUnless(test)));
  }

  private String insertAtCounter() {
    String test = "if (" + draft.plainTest("$item") + ")";
    String insert =
        draft.block(test, "$items.add(" + draft.oneOf("$position", "$position++") + ", \"-\");");
    String meant = test + " wanted.add(\"-\");";
    return draft.coin()
        ? differ(countedLoop(insert, "$position++;"), rebuild(meant, "wanted.add($item);"))
        : differ(countedLoop("$position++;", insert), rebuild("wanted.add($item);", meant));
  }

  private String indexAsCount() {
    String most = draft.oneOf("2", "3");
    String visit = draft.visit("$item");
    String body = lines(TAKE_ITEM, visit, removeAt("$index"));
    String mistaken =
        switch (draft.oneOf(List.of(0, 1, 2))) {
          case 0 -> indexLoop("$index < $items.size() && $index < " + most, body);
          case 1 -> indexLoop("$index < " + most + " && $index < $items.size()", body);
          default -> indexLoop(draft.block("if ($index >= " + most + ")", "break;") + "\n" + body);
        };
    return differ(
        mistaken,
        rebuild("if (at < " + most + ") {", visit, "} else {", "wanted.add($item);", "}"));
  }

  private String parallelArray() {
    String remove = removeAt("$index");
    String body =
        switch (draft.oneOf(List.of(0, 1, 2))) {
          case 0 -> draft.block("if ($scores[$index] < 5)", remove);
          case 1 -> lines("int $score = $scores[$index];", draft.block("if ($score < 5)", remove));
          default ->
              lines(
                  "int $score = $scores[$index];",
                  "boolean $low = $score < 5;",
                  draft.block("if ($low)", remove));
        };
    return lines(
        "int[] $scores = " + draft.oneOf("{1, 2, 9, 3};", "{9, 1, 8, 2};"),
        differ(indexLoop(body), rebuild(keepUnless("$scores[at] < 5"))));
  }

  private String parallelList() {
    String test = draft.plainTest("$item");
    return lines(
        "List<Integer> $scores = new ArrayList<>(List.of(5, 6, 7, 8).subList(0, $items.size()));",
        differ(
            indexLoop(
                lines(
                    TAKE_ITEM,
                    draft.block(
                        "if (" + test + ")", removeAt("$index"), "$scores.remove($index);"))),
            rebuild("if (" + test + ") $scores.remove(wanted.size());", "else wanted.add($item);")),
        "$out.append($scores);");
  }

  private String cachedSize() {
    String test = draft.plainTest("$item");
    String visit = draft.maybe(draft.visit("$item"));
    String shrink = draft.maybe("$size--;");
    String body =
        lines(TAKE_ITEM, visit, draft.block("if (" + test + ")", removeAt("$index"), shrink));
    String meant = rebuild(visit, keepUnless(test));
    if (draft.coin()) {
      return differ(
          draft.block(
              "for (int $index = 0, $size = $items.size(); $index < $size; $index++)", body),
          meant);
    }
    return lines(
        "int $size = $items.size();",
        differ(
            indexLoop("$index < $size", body),
            lines(meant, shrink.isEmpty() ? "" : "$size = $items.size();")),
        draft.maybe("$out.append($size);"));
  }

  /** An option and its argument go together. */
  private String twoRemovals() {
    String test = draft.plainTest("$item");
    String removals =
        draft.coin()
            ? lines(removeAt("$index"), "$items.remove($index);")
            : lines("$items.remove($index + 1);", removeAt("$index"));
    return differ(
        indexLoop(
            lines(
                TAKE_ITEM,
                draft.block("if (" + test + " && $index + 1 < $items.size())", removals))),
        rebuild("if (" + test + " && at + 1 < $items.size()) at++;", "else wanted.add($item);"));
  }

  private String nestedDeduplication() {
    boolean cached = draft.coin();
    String size = cached ? "$size" : "$items.size()";
    boolean fromStart = draft.coin();
    String take = draft.maybe(TAKE_ITEM);
    String inner =
        draft.block(
            "for (int $other = %s; $other < %s; $other++)"
                .formatted(fromStart ? "0" : "$index + 1", size),
            draft.block(
                "if (%s%s.equals($items.get($other)))"
                    .formatted(
                        fromStart ? "$index != $other && " : "",
                        take.isEmpty() ? "$items.get($index)" : "$item"),
                removeAt("$other"),
                cached ? draft.maybe("$size--;") : ""));
    return differ(
        lines(
            cached ? "int $size = $items.size();" : "",
            indexLoop("$index < " + size, lines(take, inner))),
        rebuild(keepUnless("wanted.contains($item)")));
  }

  private String removeAt(String position) {
    if (draft.oneOf(List.of(true, true, false))) {
      return "$items.remove(" + position + ");";
    }
    draft.method("static void dropAt(List<String> $list, int $place)", "$list.remove($place);");
    return "dropAt($items, " + position + ");";
  }

  private String countedLoop(String... body) {
    Loop loop = Loop.failFast(draft);
    if (loop == Loop.CALLBACK) {
      draft.field("int $position;");
      return subject.loop(loop, body);
    }
    return lines("int $position = 0;", subject.loop(loop, body));
  }

  private String indexLoop(String body) {
    return indexLoop("$index < $items.size()", body);
  }

  private String indexLoop(String condition, String body) {
    return draft.oneOf(List.of(true, true, false))
        ? draft.block("for (int $index = 0; " + condition + "; $index++)", body)
        : lines("int $index = 0;", draft.block("while (" + condition + ")", body, "$index++;"));
  }

  private static String keepUnless(String test) {
    return "if (!(" + test + ")) wanted.add($item);";
  }

  private static String rebuild(String... body) {
    return lines(
        "List<String> wanted = new ArrayList<>();",
        "for (int at = 0; at < $items.size(); at++) {",
        "String $item = $items.get(at);",
        lines(body),
        "}",
        "$items.clear();",
        "$items.addAll(wanted);");
  }
}
