package dev.iterlint.generated;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The random choices and the text that all programs of a {@link Pair} share.
 *
 * <p>In that text, {@code «mistaken¦meant»} marks where the programs differ, with a third part for
 * a second reading. {@code $role} is a variable whose name is drawn at the end. Every program has
 * {@code $input}, {@code $flag}, and {@code $out}, which becomes its result.
 */
final class Draft {
  private static final String FRAME =
      """
      import java.util.*;
      import java.util.function.*;
      import java.util.stream.*;

      public class %s {
      private final StringBuilder $out = new StringBuilder();
      %s

      public String run(List<String> $input, boolean $flag) {
      %s
      return $out.toString();
      }
      %s
      }
      """;

  private static final String NAMES_THAT_FIXES_PICK =
      "i j it iterator entry element value key sizeBefore pending elements count row";

  private static final Pattern INNERMOST_DIFFERENCE = Pattern.compile("«([^«»]*)»");
  private static final Pattern ROLE = Pattern.compile("\\$(\\w+)");

  private final SplittableRandom random;
  private final Set<String> fields = new LinkedHashSet<>();
  private final Set<String> methods = new LinkedHashSet<>();
  private final List<String> freeNames = new ArrayList<>(List.of(NAMES_THAT_FIXES_PICK.split(" ")));
  private final Map<String, String> namesByRole = new HashMap<>();
  private final List<String> variation = new ArrayList<>();

  Draft(long seed) {
    // Unlike Random, this gives unrelated first draws for neighbouring seeds.
    random = new SplittableRandom(seed);
  }

  static String differ(String mistaken, String... readings) {
    return "«" + mistaken + "¦" + String.join("¦", readings) + "»";
  }

  static String lines(String... lines) {
    return Arrays.stream(lines).filter(line -> !line.isEmpty()).collect(joining("\n"));
  }

  boolean coin() {
    return random.nextBoolean();
  }

  String oneOf(String... choices) {
    return oneOf(List.of(choices));
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String maybe(String code) {
    return coin() ? code : "";
  }

  /** A choice that a failure is listed under. */
  <E extends Enum<E>> E vary(Class<E> choices) {
    E choice = oneOf(List.of(choices.getEnumConstants()));
    variation.add(choice.name());
    return choice;
  }

  String variation() {
    return String.join(" ", variation);
  }

  void field(String declaration) {
    fields.add("private " + declaration);
  }

  void method(String signature, String... body) {
    methods.add("\nprivate " + signature + " {\n" + lines(body) + "\n}");
  }

  /** A loop or an {@code if}, at times without braces where the language allows that. */
  String block(String header, String... statements) {
    String body = lines(statements);
    boolean bare = !body.contains("\n") && !body.contains("«") && coin();
    return bare ? header + " " + body : header + " {\n" + body + "\n}";
  }

  /** A test of a word that has no state, and that some neighbours in the inputs both pass. */
  String plainTest(String word) {
    String test = oneOf("%s.length() > 1", "%s.length() == 1", "%s.compareTo(\"c\") < 0");
    if (coin()) {
      return test.formatted(word);
    }
    String name = "matches" + methods.size();
    method("static boolean " + name + "(String $text)", "return " + test.formatted("$text") + ";");
    return name + "(" + word + ")";
  }

  /** A statement that shows in the result that a word was visited. */
  String visit(String word) {
    return switch (random.nextInt(4)) {
      case 0 -> {
        method("void record(CharSequence $text)", "$out.append($text).append(' ');");
        yield "record(" + word + ");";
      }
      case 1 -> "Optional.of(" + word + ").ifPresent($shown -> $out.append($shown + \" \"));";
      default -> "$out.append(" + word + ").append(' ');";
    };
  }

  /** Gives one name to two variables whose scopes meet only if a fix moves code. */
  void shareName(String role, String otherRole) {
    namesByRole.put(otherRole, nameOf(role));
  }

  /** The mistaken program, then one for each reading. */
  List<String> versions(String body) {
    String bystander = oneOf("", "", "int $before = $input.size();", "int $after = $input.size();");
    String statements =
        bystander.contains("$before")
            ? lines(bystander, body, "$out.append($before);")
            : lines(body, bystander, bystander.isEmpty() ? "" : "$out.append($after);");
    String text =
        FRAME.formatted(
            Pair.CLASS_NAME, String.join("\n", fields), statements, String.join("\n", methods));
    String named = ROLE.matcher(text).replaceAll(role -> nameOf(role.group(1)));
    return IntStream.range(0, 3).mapToObj(part -> indent(version(named, part))).distinct().toList();
  }

  private String nameOf(String role) {
    return namesByRole.computeIfAbsent(
        role,
        unused ->
            freeNames.isEmpty() || random.nextInt(4) == 0
                ? role
                : freeNames.remove(random.nextInt(freeNames.size())));
  }

  private static String version(String text, int part) {
    String resolved =
        INNERMOST_DIFFERENCE
            .matcher(text)
            .replaceAll(
                difference -> {
                  String[] parts = difference.group(1).split("¦", -1);
                  return Matcher.quoteReplacement(parts[Math.min(part, parts.length - 1)]);
                });
    return resolved.equals(text) ? text : version(resolved, part);
  }

  private static String indent(String source) {
    StringBuilder indented = new StringBuilder();
    int depth = 0;
    for (String line : source.replaceAll("\n{3,}", "\n\n").lines().map(String::strip).toList()) {
      depth -= line.startsWith("}") ? 1 : 0;
      indented.append(line.isEmpty() ? "" : "  ".repeat(depth)).append(line).append('\n');
      depth += line.endsWith("{") ? 1 : 0;
    }
    return indented.toString();
  }
}
