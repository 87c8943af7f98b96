package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.differ;
import static dev.iterlint.generated.Draft.lines;

import dev.iterlint.generated.Subject.Kind;

/** The result of an intermediate operation is dropped. Meant: the stage takes effect. */
final class DroppedStages {
  private enum Place {
    STATEMENT,
    BRANCH,
    LOOP,
    LAMBDA,
    METHOD_REFERENCE,
    HELPER,
    /** A {@code map} that stands for a {@code forEach}, ahead of a count. */
    FOR_ITS_EFFECT
  }

  private DroppedStages() {}

  static String write(Draft draft) {
    Subject subject = new Subject(draft, Kind.LIST, Kind.SET, Kind.KEYS, Kind.VALUES);
    String filter = ".filter($staged -> " + draft.plainTest("$staged") + ")";
    String stage =
        draft.oneOf(
            filter,
            filter,
            ".map($staged -> $staged + '.')",
            ".sorted(Comparator.reverseOrder())",
            ".skip(1)");
    String dropped = "«¦$once = »$once" + stage + ";";
    String use =
        draft.oneOf(
            "$out.append($once.toList());",
            "$out.append($once.findFirst());",
            "$once.forEach($out::append);");
    Place place = draft.vary(Place.class);
    String code =
        switch (place) {
          case STATEMENT -> dropped;
          case BRANCH -> draft.block("if ($flag)", dropped);
          case LOOP, LAMBDA, METHOD_REFERENCE -> eachFilter(draft, place);
          case HELPER -> {
            draft.method(
                "static «void¦Stream<String>» narrow(Stream<String> $given)",
                "«¦return »$given" + stage + ";");
            yield "«¦$once = »narrow($once);";
          }
          case FOR_ITS_EFFECT -> {
            draft.method("String send(String $text)", "$out.append($text);", "return $text;");
            yield differ(
                draft.oneOf("$once.map(this::send);", "$once.map($staged -> send($staged));"),
                subject.words() + ".forEach(this::send);");
          }
        };
    return subject.around(
        "Stream<String> $once = " + subject.words() + ".stream();",
        code,
        place == Place.FOR_ITS_EFFECT ? "$out.append($once.count());" : use);
  }

  private static String eachFilter(Draft draft, Place place) {
    String header = "for (Predicate<String> $filter : $filters)";
    String mistaken =
        switch (place) {
          case LAMBDA ->
              draft.oneOf(
                  "$filters.forEach($filter -> $once.filter($filter));",
                  "$filters.forEach($filter -> {\n$once.filter($filter);\n});");
          case METHOD_REFERENCE -> "$filters.forEach($once::filter);";
          default -> draft.block(header, "$once.filter($filter);");
        };
    return lines(
        "List<Predicate<String>> $filters = new ArrayList<>();",
        "$filters.add($staged -> " + draft.plainTest("$staged") + ");",
        draft.block("if ($flag)", "$filters.add($staged -> !$staged.equals(\"a\"));"),
        differ(mistaken, header + " $once = $once.filter($filter);"));
  }
}
