package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.differ;
import static dev.iterlint.generated.Draft.lines;

import java.util.List;

/**
 * A loop assigns to its element variable. Meant: the container takes the new values, which are
 * worked out from the old ones.
 */
final class LostWrites {
  private enum Container {
    LIST,
    LIST_WITH_VIEW,
    UNMODIFIABLE_LIST,
    ARRAY,
    MAP_VALUES,
    MAP_ENTRIES
  }

  private enum NewValue {
    PLAIN,
    COUNTS_CALLS,
    READS_SIZE,
    ABOVE_LEAST,
    SHARE_OF_SUM
  }

  private static final String NUMBERS = "$input.stream().map($word -> $word.charAt(0) - 96)";

  private final Draft draft;
  private final Container container;

  private LostWrites(Draft draft) {
    this.draft = draft;
    this.container = draft.vary(Container.class);
  }

  static String write(Draft draft) {
    return new LostWrites(draft).program();
  }

  private String program() {
    String write = write(draft.vary(NewValue.class));
    String body =
        lines(
            draft.maybe(draft.visit("\"\" + $item")),
            draft.coin() ? write : draft.block("if ($item > 1)", write));
    String meant =
        lines(
            "List<Integer> wanted = new ArrayList<>();",
            "for (Integer $item : " + values() + ") {",
            body,
            "wanted.add($item);",
            "}",
            storeWanted());
    boolean view = container == Container.LIST_WITH_VIEW;
    return around(
        lines(
            view ? "List<Integer> $front = $items.subList(0, $items.size() / 2);" : "",
            differ(mistaken(body), meant),
            view ? "$out.append($front);" : "",
            "$out.append(" + values() + ");"));
  }

  private String write(NewValue value) {
    return switch (value) {
      case PLAIN -> draft.oneOf("$item = $item * 2;", "$item += 10;", "$item++;");
      case COUNTS_CALLS -> {
        draft.field("int $calls;");
        yield "$item = $item * 10 + $calls++;";
      }
      case READS_SIZE -> "$item = $item * " + values() + ".size();";
      case ABOVE_LEAST -> "$item = $item - Collections.min(" + values() + ");";
      case SHARE_OF_SUM -> {
        draft.method(
            "static int sumOf(Collection<Integer> $numbers)",
            "return $numbers.stream().mapToInt(Integer::intValue).sum();");
        yield "$item = $item * 100 / sumOf(" + values() + ");";
      }
    };
  }

  private String mistaken(String body) {
    return switch (container) {
      case LIST, LIST_WITH_VIEW, UNMODIFIABLE_LIST ->
          draft.oneOf(List.of(Loop.values())).over(draft, "$items", "Integer", body);
      case ARRAY ->
          draft.coin()
              ? Loop.FOR_EACH.over(draft, "$items", draft.oneOf("int", "Integer"), body)
              : draft.block(
                  "for (int $index = 0; $index < $items.length; $index++)",
                  "int $item = $items[$index];",
                  body);
      case MAP_VALUES -> Loop.failFast(draft).over(draft, values(), "Integer", body);
      case MAP_ENTRIES ->
          draft.coin()
              ? lines("$items.forEach(($name, $item) -> {", body, "});")
              : draft.block(
                  "for (Map.Entry<String, Integer> $named : $items.entrySet())",
                  "Integer $item = $named.getValue();",
                  body);
    };
  }

  private String values() {
    return switch (container) {
      case LIST, LIST_WITH_VIEW, UNMODIFIABLE_LIST -> "$items";
      case ARRAY -> "Arrays.asList($items)";
      case MAP_VALUES, MAP_ENTRIES -> "$items.values()";
    };
  }

  private String storeWanted() {
    return switch (container) {
      case LIST, LIST_WITH_VIEW -> "Collections.copy($items, wanted);";
      case UNMODIFIABLE_LIST -> "$items = wanted;";
      case ARRAY -> "wanted.toArray($items);";
      case MAP_VALUES, MAP_ENTRIES ->
          "for (var each : $items.entrySet()) each.setValue(wanted.remove(0));";
    };
  }

  private String around(String code) {
    Home home = draft.oneOf(List.of(Home.values()));
    return switch (container) {
      case LIST, LIST_WITH_VIEW ->
          home.around(
              draft,
              "List<Integer>",
              draft.oneOf("new ArrayList<>()", "new LinkedList<>()"),
              NUMBERS + ".forEach($items::add);",
              code);
      case UNMODIFIABLE_LIST ->
          home.around(
              draft,
              "List<Integer>",
              NUMBERS + draft.oneOf(".toList()", ".collect(Collectors.toUnmodifiableList())"),
              "",
              code);
      case ARRAY -> home.around(draft, "Integer[]", NUMBERS + ".toArray(Integer[]::new)", "", code);
      case MAP_VALUES, MAP_ENTRIES ->
          home.around(
              draft,
              "Map<String, Integer>",
              draft.oneOf("new TreeMap<>()", "new LinkedHashMap<>()"),
              draft.block(
                  "for (String $word : $input)", "$items.put($word, $word.charAt(0) - 96);"),
              code);
    };
  }
}
