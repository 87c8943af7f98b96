import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.*;
import java.util.stream.*;

/** Each way to make a copy, and each way to read it once. */
class Copies {
  private static final List<String> WORDS = new ArrayList<>(List.of("oak", "elm", "yew"));
  private static final Map<String, Integer> AGES = new TreeMap<>(Map.of("oak", 300, "elm", 80));
  private static final int[] GIRTHS = {4, 2, 7};

  // returns: oakelmyewoakelmyewoakelmyewoakelmyew
  static String listsAndArrays() {
    StringBuilder text = new StringBuilder();
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by the loop on line 16; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String word : new LinkedList<>(WORDS)) {
      text.append(word);
    }
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by the loop on line 20; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String word : WORDS.toArray(new String[0])) {
      text.append(word);
    }
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by the loop on line 24; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (Object word : WORDS.toArray()) {
      text.append(word);
    }
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by forEach() on line 28; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    Lists.newArrayList(WORDS).forEach(text::append);
    return text.toString();
  }

  // returns: 39
  static int wholeArrays() {
    int sum = 0;
    // finding: [CopyBeforeTraversal] 'GIRTHS' is copied only to be read once by the loop on line 36; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (int girth : GIRTHS.clone()) {
      sum += girth;
    }
    // finding: [CopyBeforeTraversal] 'GIRTHS' is copied only to be read once by the loop on line 41; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    int[] all = Arrays.copyOf(GIRTHS, GIRTHS.length);
    for (int girth : all) {
      sum += girth;
    }
    // finding: [CopyBeforeTraversal] 'GIRTHS' is copied only to be read once by the stream on line 45; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    return sum + Arrays.stream(Arrays.copyOfRange(GIRTHS, 0, GIRTHS.length)).sum();
  }

  // returns: elm80oak300380
  static String maps() {
    StringBuilder text = new StringBuilder();
    // finding: [CopyBeforeTraversal] 'AGES' is copied only to be read once by the loop on line 52; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (Map.Entry<String, Integer> entry : new LinkedHashMap<>(AGES).entrySet()) {
      text.append(entry.getKey()).append(entry.getValue());
    }
    int total = 0;
    // finding: [CopyBeforeTraversal] 'AGES.keySet()' is copied only to be read once by the loop on line 57; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String name : new ArrayList<>(AGES.keySet())) {
      total += AGES.get(name);
    }
    return text.toString() + total;
  }

  // returns: a+b [OAK, ELM, YEW] [elm, oak, yew]
  static String arguments() {
    // finding: [CopyBeforeTraversal] 'Arrays.asList("a,b".split(","))' is copied only to be read once by join() on line 66; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    String joined = String.join("+", new ArrayList<>(Arrays.asList("a,b".split(","))));
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by the stream on line 68; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    List<String> upper = Arrays.stream(WORDS.toArray(String[]::new)).map(String::toUpperCase).toList();
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by new TreeSet() on line 70; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    return joined + " " + upper + " " + new TreeSet<>(new ArrayList<>(WORDS));
  }

  // returns: 9
  static int helper() {
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by letters() on line 76; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    return letters(new ArrayList<>(WORDS));
  }

  private static int letters(List<String> words) {
    if (words.isEmpty()) {
      return 0;
    }
    return words.stream().mapToInt(String::length).sum();
  }

  // returns: oak
  static String iterator() {
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by the iterator on line 89; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (Iterator<String> it = new ArrayList<>(WORDS).iterator(); it.hasNext(); ) {
      return it.next();
    }
    return "";
  }

  // returns: {3=[oak, elm, yew]}
  static Object freshBuckets() {
    Map<Integer, List<String>> byLength = new TreeMap<>();
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by the loop on line 99; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String word : new ArrayList<>(WORDS)) {
      byLength.computeIfAbsent(word.length(), length -> new ArrayList<>()).add(word);
    }
    return byLength;
  }

  int nullsFailEitherWay(List<String> names) {
    int letters = 0;
    // finding: [CopyBeforeTraversal] 'names' is copied only to be read once by the loop on line 108; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String name : ImmutableList.copyOf(names)) {
      letters += name.length();
    }
    return letters;
  }

  void confinedSourceWithUnseenCalls(Runnable one, Runnable other) {
    List<Runnable> tasks = new ArrayList<>();
    tasks.add(one);
    tasks.add(other);
    // finding: [CopyBeforeTraversal] 'tasks' is copied only to be read once by forEach() on line 119; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    new ArrayList<>(tasks).forEach(Runnable::run);
  }

  void immutableSourceWithUnseenCalls(ImmutableList<Runnable> tasks) {
    // finding: [CopyBeforeTraversal] 'tasks' is copied only to be read once by the loop on line 124; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (Runnable task : new ArrayList<>(tasks)) {
      task.run();
    }
  }

  // returns: oak,elm,yew oak,elm,yew oak,elm,yew 13
  static String byHand() {
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by join() on line 136; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    List<String> looped = new ArrayList<>();
    for (int i = 0; i < WORDS.size(); i++) {
      looped.add(WORDS.get(i));
    }
    String first = String.join(",", looped);
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by join() on line 140; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    List<String> bulk = new ArrayList<>(WORDS.size());
    bulk.addAll(WORDS);
    String second = String.join(",", bulk);
    // finding: [CopyBeforeTraversal] 'WORDS' is copied only to be read once by join() on line 144; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    List<String> called = new LinkedList<>();
    WORDS.forEach(called::add);
    String third = String.join(",", called);
    // finding: [CopyBeforeTraversal] 'GIRTHS' is copied only to be read once by the stream on line 148; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    int[] block = new int[GIRTHS.length];
    System.arraycopy(GIRTHS, 0, block, 0, GIRTHS.length);
    int sum = IntStream.of(block).sum();
    return first + " " + second + " " + third + " " + sum;
  }

  // returns: 9
  static int copyOfACollectedList() {
    int letters = 0;
    // finding: [CopyBeforeTraversal] 'WORDS.stream().sorted().collect(Collectors.toList())' is copied only to be read once by the loop on line 156; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (String word : new ArrayList<>(WORDS.stream().sorted().collect(Collectors.toList()))) {
      letters += word.length();
    }
    return letters;
  }

  int anyIterable(Iterable<? extends CharSequence> texts) {
    int letters = 0;
    // finding: [CopyBeforeTraversal] 'texts' is copied only to be read once by the loop on line 165; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    for (CharSequence text : Lists.newArrayList(texts)) {
      letters += text.length();
    }
    return letters;
  }

  // returns: 2
  static String widenedForAHelper() {
    List<? extends Number> readings = new ArrayList<>(List.of(2, 2.5));
    // finding: [CopyBeforeTraversal] 'readings' is copied only to be read once by countNumbers() on line 176; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    List<Number> all = new ArrayList<Number>(readings);
    return "" + countNumbers(all);
  }

  private static int countNumbers(Iterable<? extends Number> values) {
    int count = 0;
    for (Number value : values) {
      count += value == null ? 0 : 1;
    }
    return count;
  }
}
