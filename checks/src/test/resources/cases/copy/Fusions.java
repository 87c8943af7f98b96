import static java.util.stream.Collectors.toList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.*;
import java.util.stream.*;

/** Collections that one traversal or query can do without. */
class Fusions {
  private static final List<String> WORDS = Arrays.asList("oak", null, "willow", "oak");

  // returns: [3, 6, 3]
  static Object restreamed() {
    // finding: [CollectBeforeTraversal] 'WORDS.stream().filter(Objects::nonNull)' is collected only to be read once by the stream on line 16 (sure fix: continue the pipeline)
    List<String> present = WORDS.stream().filter(Objects::nonNull).collect(toList());
    return present.stream().map(String::length).toList();
  }

  // returns: oaknullwillowoak|oak.null.willow.oak.
  static String callbackAndLambdaLoop() {
    StringBuilder text = new StringBuilder();
    // finding: [CollectBeforeTraversal] 'WORDS.stream().map(String::valueOf)' is collected only to be read once by forEach() on line 23 (sure fix: call forEachOrdered() on the stream)
    WORDS.stream().map(String::valueOf).toList().forEach(text::append);
    text.append('|');
    // finding: [CollectBeforeTraversal] 'WORDS.stream().map(each -> each + ".")' is collected only to be read once by the loop on line 26 (sure fix: call forEachOrdered() on the stream)
    for (String word : WORDS.stream().map(each -> each + ".").toArray(String[]::new)) {
      text.append(word);
    }
    return text.toString();
  }

  // returns: 14
  static int loopThatAssignsAndJumps() {
    int sum = 0;
    // Without the array, this loop would have to step an iterator by hand.
    for (int square : IntStream.range(1, 9).map(n -> n * n).toArray()) {
      if (square > 9) {
        break;
      }
      sum += square;
    }
    return sum;
  }

  // returns: 3 3 4
  static String sizes() {
    // finding: [CollectBeforeTraversal] 'WORDS.stream().filter(Objects::nonNull)' is collected only for its size on line 48 (sure fix: use count())
    int present = WORDS.stream().filter(Objects::nonNull).collect(toList()).size();
    // distinct() would build the same set.
    int different = WORDS.stream().collect(Collectors.toSet()).size();
    // finding: [CollectBeforeTraversal] 'WORDS.stream().map(word -> word + "s")' is collected only for its size on line 52 (sure fix: use count())
    int all = WORDS.stream().map(word -> word + "s").collect(ImmutableList.toImmutableList()).size();
    return present + " " + different + " " + all;
  }

  // returns: false true true
  static String emptiness() {
    // finding: [CollectBeforeTraversal] 'WORDS.stream().filter(Objects::isNull)' is collected only to see whether it is empty on line 59 (sure fix: use noneMatch())
    boolean none = WORDS.stream().filter(Objects::isNull).toList().isEmpty();
    // finding: [CollectBeforeTraversal] 'WORDS.stream().filter(Objects::isNull)' is collected only to see whether it is empty on line 61 (sure fix: use anyMatch())
    boolean some = WORDS.stream().filter(Objects::isNull).toList().size() > 0;
    // finding: [CollectBeforeTraversal] 'WORDS.stream().skip(1)' is collected only to see whether it is empty on line 63 (sure fix: use anyMatch())
    boolean more = !WORDS.stream().skip(1).toList().isEmpty();
    return none + " " + some + " " + more;
  }

  // returns: true true
  static String containsWithNulls() {
    String missing = null;
    // finding: [CollectBeforeTraversal] 'WORDS.stream().skip(1)' is collected only for one contains() on line 71 (sure fix: use anyMatch())
    boolean hasNull = WORDS.stream().skip(1).toList().contains(missing);
    // finding: [CollectBeforeTraversal] 'WORDS.stream().skip(1)' is collected only for one contains() on line 73 (sure fix: use anyMatch())
    boolean hasOak = WORDS.stream().skip(1).toList().contains("oak");
    return hasNull + " " + hasOak;
  }

  // returns: willow
  static String firstElement() {
    // finding: [CollectBeforeTraversal] 'WORDS.stream().filter(Objects::nonNull).filter(word -> wo...' is collected only for its first element on line 84 (sure fix: use findFirst())
    List<String> tall = WORDS.stream().filter(Objects::nonNull).filter(word -> word.length() > 3).toList();
    if (tall.isEmpty()) {
      return "none";
    }
    return tall.get(0);
  }

  // returns: null
  static String firstElementIsNull() {
    // finding: [CollectBeforeTraversal] 'WORDS.stream().skip(1)' is collected only for its first element on line 91 (sure fix: stop the stream with limit(1))
    List<String> rest = WORDS.stream().skip(1).toList();
    return rest.size() > 0 ? rest.get(0) : "none";
  }

  // returns: oak, null, willow, oak
  static String joined() {
    // finding: [CollectBeforeTraversal] 'WORDS.stream()' is collected only to be read once by join() on line 97 (sure fix: collect with joining())
    return String.join(", ", WORDS.stream().collect(toList()));
  }

  // returns: oaknullwillowoak
  static String drainedByHand() {
    Iterator<String> words = WORDS.iterator();
    // finding: [CollectBeforeTraversal] 'words' is drained into a list only to be read once by the loop on line 107 (sure fix: loop over it directly)
    List<String> all = new ArrayList<>();
    words.forEachRemaining(all::add);
    String text = "";
    for (String word : all) {
      text += word;
    }
    return text;
  }

  // returns: oaknullwillowoak
  static String drainedForACallback() {
    StringBuilder text = new StringBuilder();
    // finding: [CollectBeforeTraversal] 'WORDS.iterator()' is drained into a list only to be read once by forEach() on line 117 (sure fix: call forEachRemaining() on it)
    Lists.newArrayList(WORDS.iterator()).forEach(text::append);
    return text.toString();
  }

  int enumeration(Enumeration<String> names) {
    int letters = 0;
    // The list is there to allow a for-each loop.
    for (String name : Collections.list(names)) {
      letters += name.length();
    }
    return letters;
  }
}
