package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.differ;
import static dev.iterlint.generated.Draft.lines;

import dev.iterlint.generated.Subject.Kind;
import java.util.List;

/**
 * A stream, an iterator or a one-shot iterable, {@code $once}, is used twice. Meant: both uses see
 * all elements, and the work of making them is not repeated.
 */
final class SecondUses {
  private enum Form {
    STREAM,
    ITERATOR,
    ITERABLE
  }

  private enum Shape {
    PLAIN,
    STAGE_WITH_EFFECT,
    SOURCE_WITH_EFFECT,
    MUTABLE_ELEMENTS,
    CONDITIONAL_THEN_SHORT,
    BEFORE_AND_AFTER,
    /** The second use may want the old elements or the new. */
    CHANGED_BETWEEN,
    DUPLICATE_CHECK
  }

  private static final String SHOW_CALLS = "$out.append(\" calls \").append($calls);";

  private final Draft draft;
  private final Subject subject;
  private final Shape shape;
  private final Form form;
  private String elementType = "String";

  private SecondUses(Draft draft) {
    this.draft = draft;
    subject = new Subject(draft, Kind.LIST, Kind.LIST, Kind.SET, Kind.KEYS, Kind.VALUES);
    shape = draft.vary(Shape.class);
    form =
        draft.oneOf(
            List.of(
                Form.STREAM,
                Form.STREAM,
                Form.STREAM,
                Form.ITERATOR,
                Form.ITERATOR,
                Form.ITERABLE));
  }

  static String write(Draft draft) {
    if (draft.coin()) {
      draft.shareName("staged", draft.oneOf("total", "item", "used"));
    }
    return new SecondUses(draft).program();
  }

  private String program() {
    String stream =
        subject.words()
            + ".stream()"
            + draft.maybe(".filter($staged -> " + draft.plainTest("$staged") + ")");
    return switch (shape) {
      case PLAIN -> subject.around(sameElements(stream, firstUse(), secondUse()));
      case STAGE_WITH_EFFECT ->
          subject.around(sameElements(stream + countingStage(), firstUse(), readAll()), SHOW_CALLS);
      case SOURCE_WITH_EFFECT ->
          subject.around(sameElements(countingSource(), firstUse(), secondUse()), SHOW_CALLS);
      case MUTABLE_ELEMENTS -> {
        String made = builders(stream);
        yield subject.around(sameElements(made, each("$item.append('!');"), readAll()));
      }
      case CONDITIONAL_THEN_SHORT ->
          subject.around(conditional(stream + countingStage()), SHOW_CALLS);
      case BEFORE_AND_AFTER -> {
        String use = readAll();
        yield subject.around(
            declare(stream),
            "$out.append(\"before: \");",
            use,
            change(),
            "$out.append(\"after: \");",
            differ("", reopen(stream)),
            use);
      }
      case CHANGED_BETWEEN ->
          subject.around(
              differ("", "", "var atStart = " + stream + ".toList();"),
              declare(stream),
              firstUse(),
              change(),
              // By now, the name of the stage's parameter may be taken.
              differ("", reopen(stream.replace("$staged", "$again")), reopen("atStart.stream()")),
              readAll());
      case DUPLICATE_CHECK -> duplicateCheck();
    };
  }

  private String sameElements(String stream, String firstUse, String secondUse) {
    return lines(
        differ(
            declare(stream), lines("var all = " + stream + ".toList();", declare("all.stream()"))),
        firstUse,
        differ("", reopen("all.stream()")),
        secondUse);
  }

  /** Without the flag the mistaken program works, and makes only the elements that it needs. */
  private String conditional(String stream) {
    return lines(
        declare(stream),
        "if ($flag) {",
        differ(
            "",
            lines(
                "List<String> all = new ArrayList<>();",
                "$once." + (form == Form.ITERATOR ? "forEachRemaining" : "forEach") + "(all::add);",
                reopen("all.stream()"))),
        readAll(),
        differ("", reopen("all.stream()")),
        "}",
        readFirst());
  }

  private String duplicateCheck() {
    String stream = subject.words() + ".stream()";
    String check =
        form == Form.STREAM
            ? "boolean $known = $once.anyMatch($word::equals);"
            : lines("boolean $known = false;", loop("$known |= $item.equals($word);"));
    return subject.filledBy(
        "",
        declare(stream),
        draft.block(
            "for (String $word : $input)",
            differ("", reopen(stream)),
            check,
            draft.block("if (!$known)", add("$word"))));
  }

  private String countingStage() {
    draft.field("int $calls;");
    if (draft.coin()) {
      return ".peek($staged -> $calls++)";
    }
    draft.method("String fetch(String $text)", "$calls++;", "return $text + '.';");
    return draft.oneOf(".map(this::fetch)", ".map($staged -> fetch($staged))");
  }

  private String countingSource() {
    draft.field("int $calls;");
    draft.field("final List<String> $inbox = new ArrayList<>(List.of(\"a\", \"bb\", \"c\"));");
    String name = draft.oneOf("load", "getLatest");
    draft.method(
        "List<String> " + name + "()",
        "$calls++;",
        "List<String> $taken = new ArrayList<>($inbox);",
        draft.maybe("$inbox.clear();"),
        "return $taken;");
    return name + "().stream()";
  }

  private String builders(String stream) {
    elementType = "StringBuilder";
    if (draft.coin()) {
      return stream
          + draft.oneOf(".map(StringBuilder::new)", ".map($staged -> new StringBuilder($staged))");
    }
    draft.method(
        "static List<StringBuilder> rowsOf(Collection<String> $texts)",
        "List<StringBuilder> $rows = new ArrayList<>();",
        draft.block("for (String $text : $texts)", "$rows.add(new StringBuilder($text));"),
        "return $rows;");
    return "rowsOf(" + subject.words() + ").stream()";
  }

  private String change() {
    String change =
        draft.coin()
            ? add("$text")
            : draft.oneOf(subject.remove("$text"), subject.words() + ".removeIf($text::equals);");
    return draft.coin()
        ? change.replace("$text", "\"bb\"")
        : subject.helper("void", "update", "\"bb\"", change) + ";";
  }

  private String add(String word) {
    return subject.isMap()
        ? "$items.put(" + word + ", " + word + ");"
        : "$items.add(" + word + ");";
  }

  private String declare(String stream) {
    return switch (form) {
      case STREAM -> "Stream<" + elementType + "> " + reopen(stream);
      case ITERATOR -> "Iterator<" + elementType + "> " + reopen(stream);
      case ITERABLE -> "Iterable<" + elementType + "> " + reopen(stream);
    };
  }

  private String reopen(String stream) {
    return "$once = "
        + switch (form) {
          case STREAM -> stream + ";";
          case ITERATOR -> stream.replaceFirst("\\.stream\\(\\)$", "") + ".iterator();";
          case ITERABLE -> stream + "::iterator;";
        };
  }

  private String firstUse() {
    if (draft.coin()) {
      return readAll();
    }
    return lines(
        form == Form.STREAM
            ? draft.oneOf(
                "long $total = $once.count();",
                "int $total = $once.mapToInt(String::length).sum();")
            : lines("int $total = 0;", loop("$total += $item.length();")),
        "$out.append($total);");
  }

  private String secondUse() {
    return draft.coin() ? readAll() : readFirst();
  }

  private String readAll() {
    if (form == Form.STREAM && draft.coin()) {
      return draft.oneOf(
          "$out.append($once.toList());",
          "$out.append($once.map($used -> $used + \";\").toList());");
    }
    return each(draft.visit("$item"));
  }

  private String readFirst() {
    return switch (form) {
      case STREAM ->
          draft.oneOf("$out.append($once.findFirst());", "$out.append($once.limit(2).toList());");
      case ITERATOR, ITERABLE ->
          loop(
              lines(
                  draft.visit("$item"),
                  draft.block("if (" + draft.plainTest("$item") + ")", "break;")));
    };
  }

  private String each(String statement) {
    if (form != Form.STREAM && draft.coin()) {
      return loop(statement);
    }
    String method = form == Form.ITERATOR ? "forEachRemaining" : "forEach";
    return lines("$once." + method + "($item -> {", statement, "});");
  }

  private String loop(String body) {
    return form == Form.ITERABLE
        ? draft.block("for (" + elementType + " $item : $once)", body)
        : draft.block("while ($once.hasNext())", elementType + " $item = $once.next();", body);
  }
}
