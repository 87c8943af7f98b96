import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Elements in the wrong box, on the wrong overload, or as the wrong kind of text. */
class Representations {
  record Order(Long customer) {}

  // repaired: 1 1 1
  static Object identity() {
    List<Integer> readings = List.of(1000, 1000, 5);
    int repeats = 0;
    for (int i = 1; i < readings.size(); i++) {
      // finding: [BoxedElementMismatch] 'readings.get(i) == readings.get(i - 1)' asks whether two Integer objects are one, so equal values can count as different; use equals() (sure fix: compare the values)
      if (readings.get(i) == readings.get(i - 1)) {
        repeats++;
      }
    }
    // finding: [BoxedElementMismatch] 'word != "a"' asks whether two String objects are one, so equal values can count as different; use equals() (sure fix: compare the values)
    long others = Arrays.stream("a b".split(" ")).filter(word -> word != "a").count();
    Long customer = 4711L;
    // finding: [BoxedElementMismatch] 'o.customer() == customer' asks whether two Long objects are one, so equal values can count as different; use equals() (sure fix: compare the values)
    long orders = Stream.of(new Order(4711L)).filter(o -> o.customer() == customer).count();
    return repeats + " " + others + " " + orders;
  }

  // repaired: false
  static Object allAlike() {
    return differ(List.of(1000, 1000));
  }

  private static boolean differ(List<Integer> values) {
    Integer first = values.get(0);
    for (Integer value : values) {
      // finding: [BoxedElementMismatch] 'value != first' asks whether two Integer objects are one, so equal values can count as different; use equals() (suggested fix: compare the values)
      if (value != first) {
        return true;
      }
    }
    return false;
  }

  // repaired: [7] [b] [9]
  static Object valueAsPosition() {
    List<Integer> free = new ArrayList<>(List.of(7, 0, 1));
    for (int taken : new int[] {0, 1}) {
      // finding: [BoxedElementMismatch] 'taken' is a value, but as a primitive it selects remove(int), which takes it for a position in 'free'; box it (suggested fix: remove the element)
      free.remove(taken);
    }
    List<Character> letters = new ArrayList<>(List.of('a', 'b'));
    for (char letter : "a".toCharArray()) {
      // finding: [BoxedElementMismatch] 'letter' is a value, but as a primitive it selects remove(int), which takes it for a position in 'letters'; box it (sure fix: remove the element)
      letters.remove(letter);
    }
    List<Long> ids = new ArrayList<>(List.of(9L, 0L));
    // finding: [BoxedElementMismatch] each element is a value, but as a primitive it selects remove(int), which takes it for a position in 'ids'; box it (suggested fix: remove the element)
    IntStream.of(0).forEach(ids::remove);
    return free + " " + letters + " " + ids;
  }

  // repaired: [b] [5]
  static Object positionAsValue() {
    List<String> rows = new ArrayList<>(List.of("a", "b"));
    // finding: [BoxedElementMismatch] each element is a position, but as an Integer it selects remove(Object), which looks for it among the elements of 'rows'; unbox it (suggested fix: remove at the position)
    List.of(0).forEach(rows::remove);
    List<Integer> numbers = new ArrayList<>(List.of(5, -1));
    for (Integer i = numbers.size() - 1; i >= 0; i--) {
      if (numbers.get(i) < 0) {
        // finding: [BoxedElementMismatch] 'i' is a position, but as an Integer it selects remove(Object), which looks for it among the elements of 'numbers'; unbox it (sure fix: remove at the position)
        numbers.remove(i);
      }
    }
    return rows + " " + numbers;
  }

  static void eachRemovalWouldShiftTheNext(List<String> rows) {
    List<Integer> blank = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).isEmpty()) {
        blank.add(i);
      }
    }
    for (Integer position : blank) {
      // finding: [BoxedElementMismatch] 'position' is a position, but as an Integer it selects remove(Object), which looks for it among the elements of 'rows'; unbox it, and remove the highest position first
      rows.remove(position);
    }
  }

  // repaired: 1 1 1 1
  static Object numbers() {
    Set<Long> ids = Set.of(1L);
    long wide = 1;
    // finding: [BoxedElementMismatch] each element (int) is never found among the Long elements of 'ids'; boxes of different classes are unequal whatever their values, so convert it to long (sure fix: convert before comparing)
    long primitive = IntStream.of(1, 2).filter(ids::contains).count();
    // finding: [BoxedElementMismatch] 'id' (Integer) is never found among the Long elements of 'ids'; boxes of different classes are unequal whatever their values, so convert it to long (sure fix: convert before comparing)
    long boxed = Stream.of(1, 2).filter(id -> ids.contains(id)).count();
    // finding: [BoxedElementMismatch] '1' (int) is never equal to 'id' (Long); boxes of different classes are unequal whatever their values, so convert it to long (sure fix: convert before comparing)
    long literal = ids.stream().filter(id -> id.equals(1)).count();
    // finding: [BoxedElementMismatch] 'id' (Integer) is never equal to 'wide' (long); boxes of different classes are unequal whatever their values, so convert it to long (sure fix: convert before comparing)
    long narrow = Stream.of(1, 2).filter(id -> id.equals(wide)).count();
    return primitive + " " + boxed + " " + literal + " " + narrow;
  }

  static long narrowingCouldMatchWrongly(List<Long> ids, Set<Integer> known) {
    // finding: [BoxedElementMismatch] each element (Long) is never found among the Integer elements of 'known'; boxes of different classes are unequal whatever their values, so convert it to int (suggested fix: convert before comparing)
    return ids.stream().filter(known::contains).count();
  }

  // repaired: ab bc ab 1 1
  static Object characterCodes() {
    StringBuilder collected =
        // finding: [BoxedElementMismatch] 'StringBuilder::append' is given character codes, so the text gets decimal numbers and not characters (sure fix: append the character)
        "ab".chars().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append);
    StringBuilder shifted = new StringBuilder();
    // finding: [BoxedElementMismatch] 'c + 1' is a character code, so the text gets decimal numbers and not characters (sure fix: use the character)
    "ab".chars().forEach(c -> shifted.append(c + 1));
    // finding: [BoxedElementMismatch] 'String::valueOf' is given character codes, so the text gets decimal numbers and not characters (sure fix: use the character)
    String joined = "ab".chars().mapToObj(String::valueOf).collect(Collectors.joining());
    // finding: [BoxedElementMismatch] each element (int) is never found among the Character elements of 'Set.of('a', 'e')'; it is a character's code, so cast it to char (sure fix: convert before comparing)
    long vowels = "ab".chars().filter(Set.of('a', 'e')::contains).count();
    // finding: [BoxedElementMismatch] 'c' (int) is never found among the String elements of 'Set.of("a")'; it is a character's code, so cast it to char (sure fix: convert before comparing)
    long named = "ab".chars().filter(c -> Set.of("a").contains(c)).count();
    return collected + " " + shifted + " " + joined + " " + vowels + " " + named;
  }

  // repaired: 1 1 1 1 1
  static Object otherText() {
    Set<String> words = Set.of("a");
    List<CharSequence> texts = List.of(new StringBuilder("a"));
    // finding: [BoxedElementMismatch] 'word' (StringBuilder) is never equal to '"a"' (String); convert it to a String (sure fix: convert before comparing)
    long built = Stream.of(new StringBuilder("a")).filter(word -> word.equals("a")).count();
    // finding: [BoxedElementMismatch] each element (CharSequence) is, unless it is a String, never found among the String elements of 'words'; convert it to a String (sure fix: convert before comparing)
    long any = texts.stream().filter(words::contains).count();
    // finding: [BoxedElementMismatch] each element (Character) is never found among the String elements of 'words'; convert it to a String (sure fix: convert before comparing)
    long letters = Stream.of('a', 'b').filter(words::contains).count();
    // finding: [BoxedElementMismatch] 'p.getFileName()' (Path) is never found among the String elements of 'words'; convert it to a String (sure fix: convert before comparing)
    long paths = Stream.of(Path.of("x", "a")).filter(p -> words.contains(p.getFileName())).count();
    // finding: [BoxedElementMismatch] each element (String) is never found among the Path elements of 'Set.of(Path.of("a"))'; convert one side (suggested fix: convert before comparing)
    long names = words.stream().filter(Set.of(Path.of("a"))::contains).count();
    return built + " " + any + " " + letters + " " + paths + " " + names;
  }

  static long wholePathOrName(Path folder, Set<String> skipped) throws IOException {
    // finding: [BoxedElementMismatch] each element (Path) is never found among the String elements of 'skipped'; compare the text of the path or of its getFileName() (suggested fix: compare the name of the file)
    return Files.list(folder).filter(skipped::contains).count();
  }

  // repaired: 1 1
  static Object extensions() {
    List<Path> files = List.of(Path.of("a.txt"), Path.of("b.tar.gz"));
    // finding: [BoxedElementMismatch] Path.endsWith compares whole names, so '".txt"' never matches as an extension of 'file'; test the path's toString() (sure fix: test the text of the path)
    long texts = files.stream().filter(file -> file.endsWith(".txt")).count();
    // finding: [BoxedElementMismatch] Path.endsWith compares whole names, so each element never matches as an extension of 'f'; test the path's toString() (suggested fix: test the text of the path)
    long packed = files.stream().filter(f -> Stream.of(".tar.gz").anyMatch(f::endsWith)).count();
    return texts + " " + packed;
  }

  // repaired: 1
  static Object anonymousClass() {
    Long wanted = 4711L;
    Predicate<Long> matches =
        new Predicate<>() {
          @Override
          public boolean test(Long id) {
            // finding: [BoxedElementMismatch] 'id == wanted' asks whether two Long objects are one, so equal values can count as different; use equals() (sure fix: compare the values)
            return id == wanted;
          }
        };
    return Stream.of(4711L).filter(matches).count();
  }

  // repaired: [5]
  static Object valueByMatch() {
    List<Integer> numbers = new ArrayList<>(List.of(5, 0));
    int wanted = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (numbers.get(i) == wanted) {
        // finding: [BoxedElementMismatch] 'wanted' is a value, but as a primitive it selects remove(int), which takes it for a position in 'numbers'; box it (sure fix: remove the element)
        numbers.remove(wanted);
        break;
      }
    }
    return numbers;
  }

  static void valueByName(List<Integer> ids, List<Thread> threads) {
    for (Thread thread : threads) {
      int id = thread.hashCode();
      // finding: [BoxedElementMismatch] 'id' is a value, but as a primitive it selects remove(int), which takes it for a position in 'ids'; box it (suggested fix: remove the element)
      ids.remove(id);
    }
  }

  // repaired: 2 ab
  static Object codePointStaysWhole() {
    StringBuilder points = new StringBuilder();
    for (int point : "ab".codePoints().toArray()) {
      // finding: [BoxedElementMismatch] 'point' is a character code, so the text gets decimal numbers and not characters (sure fix: use the character)
      points.append(point);
    }
    StringBuilder out = new StringBuilder();
    // finding: [BoxedElementMismatch] 'point' is a character code, so the text gets decimal numbers and not characters (sure fix: use the character)
    "\uD83D\uDE00".codePoints().forEach(point -> out.append(point));
    return out.length() + " " + points;
  }
}
