import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holders that end up in text, and null filters on Optionals. */
class HoldersInText {
  // repaired: a;b;
  static Object iterator() {
    StringBuilder out = new StringBuilder();
    Iterator<String> names = List.of("a", "b").iterator();
    while (names.hasNext()) {
      String name = names.next();
      // finding: [HolderAsElement] 'names' is an iterator, so the text gets its class name; use the element that it gives (sure fix: use the element)
      out.append(names).append(';');
    }
    return out;
  }

  // repaired: long: [bb] [1, 2]
  static Object streams() {
    // finding: [HolderAsElement] 'Stream.of("a", "bb").filter(word -> word.length() > 1)' is a stream, so the text gets its class name and not its elements; collect them first (suggested fix: collect the elements)
    String text = "long: " + Stream.of("a", "bb").filter(word -> word.length() > 1);
    // finding: [HolderAsElement] 'IntStream.of(1, 2)' is a stream, so the text gets its class name and not its elements; collect them first (suggested fix: collect the elements)
    return String.format("%s %s", text, IntStream.of(1, 2));
  }

  static String endless() {
    // finding: [HolderAsElement] 'Stream.generate(() -> 1)' is a stream, so the text gets its class name and not its elements; collect them first
    return "ones: " + Stream.generate(() -> 1);
  }

  // repaired: first: a
  static Object guardedByEarlyExit() {
    Optional<String> first = Stream.of("a").findFirst();
    if (first.isEmpty()) {
      return "none";
    }
    // finding: [HolderAsElement] 'first' is known to be present, but the text gets 'Optional[...]' around its content; use its get() (sure fix: use the content)
    return "first: " + first;
  }

  // repaired: [<a>]
  static Object guardedByFilter() {
    // finding: [HolderAsElement] 'o' is known to be present, but the text gets 'Optional[...]' around its content; use its get() (sure fix: use the content)
    return Stream.of(Optional.of("a")).filter(o -> o.isPresent()).map(o -> "<" + o + ">").toList();
  }

  static Optional<Integer> parse(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text.length());
  }

  // repaired: [1] 1
  static Object nullFilters() {
    List<Integer> sizes =
        Stream.of("a", "")
            .map(HoldersInText::parse)
            // finding: [HolderAsElement] 'Objects::nonNull' lets every Optional through, because an empty one is not null; test isPresent() (sure fix: keep the Optionals that are present)
            .filter(Objects::nonNull)
            .map(Optional::get)
            .toList();
    return sizes
        + " "
        // finding: [HolderAsElement] 'size -> size != null' lets every Optional through, because an empty one is not null; test isPresent() (sure fix: keep the Optionals that are present)
        + Stream.of("a", "").map(HoldersInText::parse).filter(size -> size != null).count();
  }

  // repaired: [a]
  static Object throughMethodReference() {
    // finding: [HolderAsElement] 'String::valueOf' is given Optionals that are present, so the text gets 'Optional[...]' around their content (sure fix: use the content)
    return Stream.of(Optional.of("a")).filter(Optional::isPresent).map(String::valueOf).toList();
  }
}
