package dev.iterlint.generated;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes a random class from loops, exits, flags, aliases, views, helpers, copies and streams. The
 * seed decides what the program does, and the style only how it is spelled.
 */
final class ProgramWriter {
  /** What a program is mostly about; mixing everything would make nearly all of them fail. */
  enum Theme {
    CHANGES,
    ITERATORS,
    STREAMS,
    COPIES
  }

  private static final String FRAME =
      """
      import java.util.*;
      import java.util.stream.*;

      public class %1$s {
        private final List<String> own;
        private final Random coin;

        public %1$s(List<String> own, Random coin) {
          this.own = own;
          this.coin = coin;
        }

        private List<String> view() { return Collections.unmodifiableList(%2$sown); }
        private void drop(String s) { dropFrom(%2$sown, s); }
        private static void dropFrom(List<String> list, String s) { list.remove(s); }
        private void dropIf(boolean really, String s) { if (really) { %2$sdrop(s); } }
        private boolean take(String s) {
          if (%2$scoin.nextBoolean()) { return false; }
          %2$sown.remove(s);
          return true;
        }
        private static int count(Iterator<String> rest) {
          int n = 0;
          while (rest.hasNext()) { rest.next(); n++; }
          return n;
        }
        private static long total(Stream<String> all) { return all.count(); }

        public String run(List<String> a, List<String> b, boolean p, boolean q) {
          StringBuilder out = new StringBuilder();
          boolean flag = false;
      %3$s
          return out.toString() + flag;
        }
      }
      """;

  private static final int DEEPEST = 3;

  private final Random random;
  private final Style style;
  private final Theme theme;
  private final Deque<String> labels = new ArrayDeque<>();
  private final Deque<String> elements = new ArrayDeque<>();
  private final String favourite;
  private int names;
  private int extractions;
  private int depth;
  private boolean inLambda;

  private ProgramWriter(long seed, Style style) {
    this.random = new Random(seed);
    this.style = style;
    this.theme = themeOf(seed);
    this.favourite = oneOf("a", "own", "own");
  }

  static Theme themeOf(long seed) {
    return Theme.values()[Math.floorMod(seed, Theme.values().length)];
  }

  static String write(String className, long seed, Style style) {
    ProgramWriter writer = new ProgramWriter(seed, style);
    String source = FRAME.formatted(className, writer.self(), writer.body());
    return style == Style.RENAMED
        ? source.replaceAll("\\b(own|flag|alias|it|stream0|drop|take|a|b|p|q)\\b", "$1Renamed")
        : source;
  }

  private String body() {
    String start =
        declare("List<String>", "alias", field(favourite))
            + switch (theme) {
              case ITERATORS -> declare("Iterator<String>", "it", "b.iterator()");
              case STREAMS -> declare("Stream<String>", "stream0", "b.stream()");
              default -> "";
            };
    return start
        + (theme == Theme.CHANGES || theme == Theme.COPIES ? traversal() : statement())
        + statements();
  }

  private String statements() {
    return IntStream.range(0, 1 + random.nextInt(2))
        .mapToObj(unused -> statement())
        .collect(joining());
  }

  private String statement() {
    int choice = random.nextInt(depth >= DEEPEST ? 5 : 12);
    if (inLambda && choice != 0) {
      return choice < 8 ? action() : "if (" + oneOf("p", "!p", "q") + ") " + block(action());
    }
    return switch (choice) {
      case 0 -> log();
      case 1 -> "flag = " + (random.nextInt(4) > 0) + ";\n";
      case 2, 3 -> action();
      case 4 -> "if (" + condition() + ") " + block(exit());
      case 5 -> "if (" + condition() + ") " + block(nested(this::statements));
      case 6 ->
          "if ("
              + condition()
              + ") {\n"
              + nested(this::statements)
              + "} else {\n"
              + nested(this::statements)
              + "}\n";
      case 7 -> "if (" + condition() + ") " + block(action() + exit());
      case 8 ->
          "if ("
              + condition()
              + ") "
              + block(action() + "flag = true;\n")
              + "if (flag) "
              + block(exit());
      case 9 ->
          "try {\n" + nested(this::statements) + "} finally {\n" + nested(this::action) + "}\n";
      default -> traversal();
    };
  }

  private String action() {
    return switch (theme) {
      case CHANGES -> change();
      case COPIES -> random.nextInt(3) == 0 ? change() : log();
      case ITERATORS -> useOfIterator();
      case STREAMS -> useOfStream();
    };
  }

  private String change() {
    return switch (random.nextInt(9)) {
      case 0 -> list() + ".add(\"n\");\n";
      case 1, 2 -> list() + ".remove(" + element() + ");\n";
      case 3 -> list() + ".set(0, " + element() + ");\n";
      case 4 -> self() + "drop(" + element() + ");\n";
      case 5 -> "dropFrom(" + list() + ", " + element() + ");\n";
      case 6 -> self() + "dropIf(" + oneOf("true", "false", "p") + ", " + element() + ");\n";
      case 7 -> "Collections.sort(" + list() + ");\n";
      default ->
          "if (" + self() + "take(" + element() + ")) {\n" + (inLambda ? log() : exit()) + "}\n";
    };
  }

  private String useOfIterator() {
    return switch (random.nextInt(7)) {
      case 0 -> "while (" + operand("it") + ".hasNext()) " + block("out.append(it.next());\n");
      case 1 -> operand("it") + ".forEachRemaining(" + function("out", "append") + ");\n";
      case 2 -> "out.append(count(" + operand("it") + "));\n";
      case 3, 4 -> "it = b.iterator();\n";
      default -> log();
    };
  }

  private String useOfStream() {
    return switch (random.nextInt(7)) {
      case 0 -> "out.append(" + operand("stream0") + ".count());\n";
      case 1 -> operand("stream0") + ".forEach(" + function("out", "append") + ");\n";
      case 2 -> "out.append(total(" + operand("stream0") + "));\n";
      case 3 -> "stream0 = stream0.skip(1);\n";
      case 4, 5 -> "stream0 = b.stream();\n";
      default -> log();
    };
  }

  private String traversal() {
    String name = "e" + names++;
    boolean loopsOnly = theme == Theme.ITERATORS || theme == Theme.STREAMS;
    return switch (loopsOnly ? random.nextInt(2) : random.nextInt(9)) {
      case 0 ->
          loop(name, "for (int n" + name + " = 0; n" + name + " < 2; n" + name + "++)", "", false);
      case 1, 2, 3 ->
          from(
              source(),
              from ->
                  loop(name, "for (" + type("String") + " " + name + " : " + from + ")", "", true));
      case 4 -> iteratorLoop(name);
      case 5 ->
          from(
              source(),
              from -> from + oneOf("", ".stream()") + ".forEach(" + lambda(name) + ");\n");
      case 6 -> theme == Theme.COPIES ? collected(name) : indexLoop(name);
      case 7 ->
          theme == Theme.COPIES
              ? copyInLocal(name)
              : from(source(), from -> from + ".forEach(" + function("this", "drop") + ");\n");
      default -> theme == Theme.COPIES ? collected(name) : iteratorLoop(name);
    };
  }

  private String iteratorLoop(String name) {
    String cursor = "c" + name;
    String head = "while (" + oneOf("", "!flag && ") + cursor + ".hasNext())";
    String first =
        declare("String", name, cursor + ".next()")
            + oneOf("", "", "if (q) " + block(cursor + ".remove();\n"));
    return declare("Iterator<String>", cursor, list() + ".iterator()")
        + loop(name, head, first, true);
  }

  private String indexLoop(String name) {
    String list = list();
    String index = "i" + name;
    String removal = list + ".remove(" + index + ");\n" + oneOf("", index + "--;\n", "break;\n");
    return "for (int "
        + index
        + " = 0; "
        + index
        + " < "
        + list
        + ".size(); "
        + index
        + "++) {\n"
        + "out.append("
        + list
        + ".get("
        + index
        + "));\n"
        + "if ("
        + self()
        + "coin.nextBoolean()) "
        + block(removal)
        + "}\n";
  }

  private String copyInLocal(String name) {
    return declare("List<String>", "copy" + name, "new ArrayList<>(" + list() + ")")
        + action()
        + loop(name, "for (" + type("String") + " " + name + " : copy" + name + ")", "", true);
  }

  private String collected(String name) {
    String pipeline =
        list()
            + ".stream()"
            + oneOf(
                ".filter(s -> !s.equals(\"k\"))",
                ".map(" + trim() + ")",
                ".map(s -> s + out.append(s).length())",
                ".sorted()")
            + oneOf(".toList()", ".collect(Collectors.toList())", ".collect(Collectors.toSet())");
    return from(
        pipeline,
        from ->
            random.nextBoolean()
                ? from + ".forEach(" + lambda(name) + ");\n"
                : "out.append("
                    + from
                    + oneOf(".size()", ".isEmpty()", ".contains(\"k\")", ".stream().count()")
                    + ");\n");
  }

  private String loop(String name, String head, String first, boolean hasElement) {
    labels.push("l" + name);
    elements.push(hasElement ? name : element());
    String body = first + nested(this::statements);
    elements.pop();
    return labels.pop() + ": " + head + " " + block(body);
  }

  private String lambda(String name) {
    inLambda = true;
    elements.push(name);
    String body = nested(this::statements);
    elements.pop();
    inLambda = false;
    return name + " -> {\n" + body + "}";
  }

  private String source() {
    if (theme == Theme.COPIES) {
      return oneOf(
              "new ArrayList<>(%s)",
              "new ArrayList<>(%s)", "List.copyOf(%s)", "new LinkedHashSet<>(%s)")
          .formatted(list());
    }
    return oneOf("%s", "%s", "%s", self() + "view()", "%s.subList(0, 2)", "new ArrayList<>(%s)")
        .formatted(list());
  }

  private String exit() {
    String label = labels.isEmpty() ? "" : oneOf(labels.toArray(new String[0]));
    return (label.isEmpty()
            ? "return out.toString()"
            : oneOf(
                "break",
                "break",
                "continue",
                "break " + label,
                "continue " + label,
                "return out.toString()"))
        + ";\n";
  }

  private String condition() {
    String toss = self() + "coin.nextBoolean()";
    return operand(oneOf("p", "!p", "q", "flag", "!flag", "p && q", toss, toss));
  }

  private String list() {
    return operand(field(oneOf(favourite, favourite, "alias", "a", "own")));
  }

  private String element() {
    return elements.isEmpty() ? "\"k\"" : elements.peek();
  }

  private String log() {
    return "out.append(" + element() + ");\n";
  }

  private String nested(Supplier<String> code) {
    depth++;
    String text = code.get();
    depth--;
    return text;
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String from(String expression, UnaryOperator<String> statement) {
    if (style != Style.EXTRACTED_LOCALS) {
      return statement.apply(operand(expression));
    }
    String local = "local" + extractions++;
    return "var " + local + " = " + expression + ";\n" + statement.apply(local);
  }

  private String block(String statements) {
    boolean single = statements.lines().count() == 1 && !statements.matches("(?s)(\\w+:|if).*");
    return style == Style.NO_BRACES && single ? statements : "{\n" + statements + "}\n";
  }

  private String declare(String type, String name, String value) {
    return type(type) + " " + name + " = " + value + ";\n";
  }

  private String type(String type) {
    return style == Style.VAR ? "var" : type;
  }

  private String operand(String expression) {
    return style == Style.PARENTHESES ? "(" + expression + ")" : expression;
  }

  private String field(String name) {
    return name.equals("own") ? self() + name : name;
  }

  private String self() {
    return style == Style.THIS ? "this." : "";
  }

  private String function(String receiver, String method) {
    return style == Style.LAMBDAS
        ? "x -> " + receiver + "." + method + "(x)"
        : receiver + "::" + method;
  }

  private String trim() {
    return style == Style.LAMBDAS ? "x -> x.trim()" : "String::trim";
  }
}
