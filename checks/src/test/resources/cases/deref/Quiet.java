import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Correct code that resembles a mistake. */
class Quiet {
  interface Named {}

  record Alias(String name) implements Named {
    @Override
    public boolean equals(Object other) {
      return other instanceof String text ? name.equals(text) : other == this;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  void realHolders(
      List<Optional<String>> all,
      Set<Optional<String>> seen,
      Set<Object> any,
      Set<?> unknown,
      Map<String, Integer> one,
      Map<String, Integer> other) {
    all.removeIf(o -> seen.contains(o) || any.contains(o) || unknown.contains(o));
    one.entrySet().removeIf(other.entrySet()::contains);
  }

  <T> long openTypes(
      List<Supplier<String>> all, Set<T> some, Set<? super String> wide, List<Alias> aliases) {
    return all.stream().filter(s -> some.contains(s) || wide.contains(s)).count()
        + aliases.stream().filter(a -> a.equals("x")).count();
  }

  private static boolean unwraps(Object value, Object wanted) {
    return value instanceof Optional<?> optional
        ? optional.equals(Optional.of(wanted))
        : Objects.equals(value, wanted);
  }

  long helperThatUnwraps(List<Optional<String>> all) {
    return all.stream().filter(o -> unwraps(o, "a")).count();
  }

  void holdersShownOnPurpose(
      List<Optional<String>> all, Iterator<String> rest, Stream<String> lines, List<String> log) {
    all.forEach(o -> log.add("got " + o));
    log.add("reading " + rest + lines);
  }

  long optionalsThatMayBeNull(
      List<String> keys, Map<String, Optional<String>> cache, List<Optional<String>> all) {
    return keys.stream().map(cache::get).filter(Objects::nonNull).count()
        + all.stream().filter(Objects::nonNull).flatMap(Optional::stream).count();
  }

  Object deliberateSingletons(
      int[] row, byte[] chunk, List<String> a, List<String> b, List<List<String>> groups) {
    List<int[]> rows = Arrays.asList(row);
    var chunks = new ArrayList<>(List.of(chunk));
    chunks.add(chunk);
    groups.remove(a);
    return List.of(
        rows,
        chunks.size(),
        Arrays.<int[]>asList(row).size(),
        Stream.of(row).flatMapToInt(Arrays::stream).sum(),
        Stream.of(a, b).flatMap(List::stream).count(),
        Stream.of(a).map(List::size).toList(),
        Stream.of(a).filter(l -> !l.isEmpty()).count());
  }

  void sourceNamedBesideElement(List<String> names, List<String> log) {
    for (String name : names) {
      log.add(name + " of " + names);
    }
  }

  void realPositions(
      List<Integer> numbers, int[] indexes, TreeSet<Integer> doomed, List<Integer> values) {
    for (int i = numbers.size() - 1; i >= 0; i--) {
      numbers.remove(i);
    }
    for (int each : indexes) {
      numbers.remove(each);
    }
    for (int each : doomed.descendingSet()) {
      numbers.remove(each);
    }
    for (Integer value : values) {
      numbers.remove(value);
      numbers.remove(numbers.indexOf(value));
      numbers.remove(value.intValue());
      numbers.remove(0);
    }
  }

  String codesAsNumbers(String text, StringBuilder out) {
    text.chars().forEach(c -> out.append(c).append(' '));
    text.chars()
        .forEach(
            c -> {
              out.append("U+");
              out.append(c);
            });
    text.chars().map(c -> c - '0').forEach(out::append);
    text.chars().map(Character::getNumericValue).forEach(out::append);
    text.chars().forEach(c -> out.append((char) c));
    text.chars().forEach(System.out::println);
    return text.chars().mapToObj(String::valueOf).collect(Collectors.joining(","));
  }

  long wholeNames(List<Path> files) {
    return files.stream()
        .filter(f -> f.endsWith(".git") || f.endsWith("pom.xml") || f.endsWith(".travis.yml"))
        .count();
  }

  void writesThatAreRead(
      List<String> lines, int[] numbers, List<Object> out, List<Supplier<String>> makers) {
    for (String line : lines) {
      line = line.trim();
      out.add(line);
      line = line.substring(1);
    }
    for (int number : numbers) {
      while (number > 0) {
        out.add(number % 10);
        number /= 10;
      }
    }
    for (String line : lines) {
      try {
        line = line.trim();
        out.add(Integer.parseInt("1"));
      } catch (RuntimeException e) {
        out.add(line);
      }
    }
    for (Supplier<String> maker : makers) {
      out.add(maker.get());
      maker = null;
    }
    lines.replaceAll(line -> line += "!");
  }

  void skipsAToken(Iterator<String> tokens) {
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (token.equals("-o")) {
        token = tokens.next();
      }
    }
  }

  long narrowed(List<Supplier<Named>> all, Set<Named> known) {
    return all.stream().filter(s -> s instanceof Named && known.contains(s)).count();
  }

  void holderBesideContent(List<Optional<String>> all, Iterator<String> rest, List<String> log) {
    for (Optional<String> o : all) {
      if (o.isPresent()) {
        log.add(o + " holds " + o.get());
      }
    }
    while (rest.hasNext()) {
      log.add(rest + " gave " + rest.next());
    }
  }

  void positionsFromElsewhere(
      List<Integer> pool, int[] code, Map<String, Integer> where, List<Integer> out) {
    for (int digit : code) {
      out.add(pool.remove(digit));
    }
    for (String key : where.keySet()) {
      int found = where.get(key);
      pool.remove(found);
    }
  }

  void writesThatUpdateNothing(List<String> names, Iterator<String> rest, List<String> out) {
    for (String name : names) {
      name = Objects.requireNonNull(name);
    }
    String first = rest.next();
    out.add(first);
    first = "";
  }

  static class Tally {
    private int count;

    Tally plus(int more) {
      count += more;
      return this;
    }
  }

  void changedByTheCallItself(List<Tally> tallies) {
    for (Tally tally : tallies) {
      tally = tally.plus(1);
    }
  }

  void namesTheIterator(Iterator<String> children) {
    while (children.hasNext()) {
      if (children.next() == null) {
        throw new IllegalStateException("no child in " + this + "; iterator=" + children.toString());
      }
    }
  }

  boolean keysOfText(Map<CharSequence, Object> members, Set<String> known) {
    for (Map.Entry<CharSequence, Object> member : members.entrySet()) {
      if (member.getKey().equals("value")) {
        return true;
      }
    }
    for (CharSequence name : members.keySet()) {
      if (known.contains(name)) {
        return true;
      }
    }
    return false;
  }
}
