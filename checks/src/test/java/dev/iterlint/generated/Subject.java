package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.lines;

import java.util.List;

/** The collection of words, {@code $items}, that a loop changes while it traverses it. */
final class Subject {
  enum Kind {
    LIST,
    SET,
    KEYS,
    VALUES,
    ENTRIES
  }

  private final Draft draft;
  private final Kind kind;
  private final Home home;
  private final String implementation;
  private final String type;

  Subject(Draft draft, Kind... kinds) {
    this.draft = draft;
    kind = draft.oneOf(List.of(kinds));
    home = draft.oneOf(List.of(Home.values()));
    implementation =
        switch (kind) {
          case LIST -> draft.oneOf("ArrayList", "LinkedList");
          case SET -> "LinkedHashSet";
          case KEYS, VALUES, ENTRIES -> draft.oneOf("TreeMap", "LinkedHashMap");
        };
    String general = isMap() ? "Map" : kind == Kind.SET ? "Set" : "List";
    type = draft.oneOf(general, implementation) + (isMap() ? "<String, String>" : "<String>");
  }

  static Subject any(Draft draft) {
    return new Subject(
        draft, Kind.LIST, Kind.LIST, Kind.LIST, Kind.SET, Kind.KEYS, Kind.VALUES, Kind.ENTRIES);
  }

  Kind kind() {
    return kind;
  }

  boolean isMap() {
    return kind != Kind.LIST && kind != Kind.SET;
  }

  boolean isDeclaredAs(String className) {
    return type.startsWith(className + "<");
  }

  /** What the loop traverses. */
  String source() {
    return kind == Kind.ENTRIES ? "$items.entrySet()" : words();
  }

  /** The words, as a live collection. */
  String words() {
    return switch (kind) {
      case LIST, SET -> "$items";
      case KEYS, ENTRIES -> "$items.keySet()";
      case VALUES -> "$items.values()";
    };
  }

  String elementType() {
    return kind == Kind.ENTRIES ? "Map.Entry<String, String>" : "String";
  }

  /** The word of the current element. */
  String word() {
    return kind == Kind.ENTRIES ? "$item.getKey()" : "$item";
  }

  /** An element that outlives its removal; a TreeMap reuses the entry for its successor. */
  String detached(String element) {
    return kind == Kind.ENTRIES ? "new AbstractMap.SimpleEntry<>(" + element + ")" : element;
  }

  String remove(String word) {
    return (kind == Kind.VALUES ? words() : "$items") + ".remove(" + word + ");";
  }

  String loop(Loop loop, String... body) {
    return loop.over(draft, source(), elementType(), body);
  }

  /** Declares a method of {@code $text} that reaches the collection, and gives a call of it. */
  String helper(String returnType, String name, String word, String... body) {
    boolean passed = home != Home.FIELD || draft.coin();
    boolean needsInstance = !passed || lines(body).matches("(?s).*(\\$out|record\\().*");
    draft.method(
        "%s%s %s(%sString $text)"
            .formatted(
                needsInstance ? "" : "static ", returnType, name, passed ? type + " $items, " : ""),
        body);
    return name + "(" + (passed ? "$items, " : "") + word + ")";
  }

  /** Fills the collection from the input, runs the code, and puts what is left in the result. */
  String around(String... code) {
    // A reference tells equal words apart by identity.
    String word = "«$word¦new String($word)»";
    String add =
        switch (kind) {
          case LIST, SET -> "$items.add(" + word + ");";
          case KEYS, ENTRIES -> "$items.put(" + word + ", $word + $items.size());";
          case VALUES -> "$items.put(\"k\" + $items.size(), " + word + ");";
        };
    return filledBy(draft.block("for (String $word : $input)", add), code);
  }

  String filledBy(String fill, String... code) {
    return lines(
        home.around(draft, type, "new " + implementation + "<>()", fill, lines(code)),
        "$out.append($items);");
  }
}
