package dev.iterlint.generated;

import static dev.iterlint.generated.Draft.differ;
import static dev.iterlint.generated.Draft.lines;

import dev.iterlint.generated.Subject.Kind;

/** A loop removes its element under a test. Meant: each is visited once, and the current goes. */
final class CurrentRemovals {
  private enum Test {
    PLAIN,
    READS_COLLECTION,
    READS_IN_HELPER,
    READS_IN_FUNCTION,
    SEEN_BEFORE,
    COUNTS_CALLS
  }

  private enum Route {
    DIRECT,
    AFTER_SKIP,
    HELPER_REMOVES,
    HELPER_TESTS
  }

  private final Draft draft;
  private final Subject subject;
  private String setUp = "";

  private CurrentRemovals(Draft draft) {
    this.draft = draft;
    this.subject = Subject.any(draft);
  }

  static String write(Draft draft) {
    return new CurrentRemovals(draft).program();
  }

  private String program() {
    Loop loop = subject.kind() == Kind.LIST && draft.coin() ? Loop.INDEX : Loop.failFast(draft);
    Route route = draft.vary(Route.class);
    String word = subject.word();
    String test = test(draft.vary(Test.class), word);
    boolean onlyRemoves = draft.coin();
    String visit = onlyRemoves ? "" : draft.maybe(draft.visit(word));
    boolean keeps = !onlyRemoves && draft.coin();
    String keep = keeps ? "$gone.add($item);" : "";
    String report = onlyRemoves ? "" : draft.maybe(draft.visit("\"-\" + " + word));
    String remove =
        loop == Loop.INDEX && draft.coin() ? "$items.remove($index);" : subject.remove(word);
    String mistaken =
        switch (route) {
          case DIRECT -> draft.block("if (" + test + ")", keep, remove, report);
          case AFTER_SKIP ->
              lines(
                  draft.block(
                      "if (!(" + test + "))", loop == Loop.CALLBACK ? "return;" : "continue;"),
                  keep,
                  remove,
                  report);
          case HELPER_REMOVES ->
              draft.block(
                  "if (" + test + ")",
                  keep,
                  subject.helper("void", "drop", word, subject.remove("$text")) + ";",
                  report);
          case HELPER_TESTS -> {
            String plain = draft.plainTest("$text");
            String call =
                subject.helper(
                    "boolean",
                    "dropIfDue",
                    word,
                    draft.block("if (" + plain + ")", subject.remove("$text"), "return true;"),
                    "return false;");
            String outer = test;
            test = "(" + outer + ") && " + plain.replace("$text", word);
            String effects = lines(keep, report);
            yield effects.isEmpty()
                ? draft.block("if (" + outer + ")", call + ";")
                : draft.block("if ((" + outer + ") && " + call + ")", effects);
          }
        };
    String meant =
        lines(
            "for (var walk = " + subject.source() + ".iterator(); walk.hasNext(); ) {",
            subject.elementType() + " $item = " + subject.detached("walk.next()") + ";",
            visit,
            draft.block("if (" + test + ")", keep, "walk.remove();", report),
            "}");
    return subject.around(
        setUp,
        keeps ? "List<" + subject.elementType() + "> $gone = new ArrayList<>();" : "",
        differ(subject.loop(loop, visit, mistaken), meant),
        keeps ? "$out.append($gone);" : "");
  }

  private String test(Test test, String word) {
    return switch (test) {
      case PLAIN -> draft.plainTest(word);
      case READS_COLLECTION -> readsCollection(word);
      case READS_IN_HELPER ->
          subject.helper("boolean", "isSpare", word, "return " + readsCollection("$text") + ";");
      case READS_IN_FUNCTION -> {
        setUp = "Predicate<String> $spare = $tested -> " + readsCollection("$tested") + ";";
        yield "$spare.test(" + word + ")";
      }
      case SEEN_BEFORE -> {
        setUp = "Set<Integer> $seen = new HashSet<>();";
        yield "!$seen.add(" + word + ".length())";
      }
      case COUNTS_CALLS -> {
        draft.field("int $calls;");
        yield draft.oneOf("$calls++ % 2 == 1", draft.plainTest(word) + " && $calls++ < 2");
      }
    };
  }

  private String readsCollection(String word) {
    String words = subject.words();
    return draft.oneOf(
        "$items.size() > 2",
        "$items.size() > " + word + ".length()",
        "Collections.min(" + words + ").equals(" + word + ")",
        "Collections.frequency(" + words + ", " + word + ") > 1 || $items.size() > 3");
  }
}
