import java.util.*;

class DoubleSteps {
  record Person(String name, int age) {}

  static final List<Person> PEOPLE = List.of(new Person("ada", 36), new Person("bo", 9));

  // repaired: [ada]
  static Object testThenUse() {
    List<String> out = new ArrayList<>();
    for (Iterator<Person> it = PEOPLE.iterator(); it.hasNext(); ) {
      // finding: [DoubleNext] 'it.next()' takes another element, not the one taken on line 13; that skips elements and can throw NoSuchElementException (suggested fix: take the element once)
      if (it.next().age() > 18) out.add(it.next().name());
    }
    return out;
  }

  // repaired: {a=1, b=2}
  static Object keyAndValue() {
    Map<String, Integer> copy = new TreeMap<>();
    var it = new TreeMap<>(Map.of("a", 1, "b", 2)).entrySet().iterator();
    // finding: [DoubleNext] 'it.next()' takes another element, not the one taken on line 23; that skips elements and can throw NoSuchElementException (sure fix: take the element once)
    while (it.hasNext()) copy.put(it.next().getKey(), it.next().getValue());
    return copy;
  }

  // repaired: a1b2
  static Object keyThenLookup() {
    Map<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
    StringBuilder text = new StringBuilder();
    Iterator<String> keys = map.keySet().iterator();
    while (keys.hasNext()) {
      String key = keys.next();
      // finding: [DoubleNext] 'keys.next()' takes another element, not the one taken on line 33; that skips elements and can throw NoSuchElementException (sure fix: use the element that was taken)
      text.append(key).append(map.get(keys.next()));
    }
    return text;
  }

  // repaired: 7
  static Object maximum() {
    int max = 0;
    Iterator<Integer> it = List.of(7, 3).iterator();
    while (it.hasNext()) {
      if (it.next() > max) {
        // finding: [DoubleNext] 'it.next()' takes another element, not the one taken on line 45; that skips elements and can throw NoSuchElementException (suggested fix: take the element once)
        max = it.next();
      }
    }
    return max;
  }

  static void logThenUse(Iterator<String> it, List<String> out, boolean debug) {
    while (it.hasNext()) {
      if (debug) {
        System.out.println("adding " + it.next());
      }
      // finding: [DoubleNext] 'it.next()' takes another element, not the one taken on line 56; that skips elements and can throw NoSuchElementException (suggested fix: take the element once)
      out.add(it.next());
    }
  }

  static void skipThenUse(Enumeration<?> names, List<Object> out) {
    while (names.hasMoreElements()) {
      if (names.nextElement() == null) {
        continue;
      }
      // finding: [DoubleNext] 'names.nextElement()' takes another element, not the one taken on line 65; that skips elements and can throw NoSuchElementException (sure fix: take the element once)
      out.add(names.nextElement());
    }
  }

  static void noFixInsideTheGuard(Iterator<String> it, List<String> out) {
    if (it.hasNext() && it.next().length() > 1) {
      // finding: [DoubleNext] 'it.next()' takes another element, not the one taken on line 74; that skips elements and can throw NoSuchElementException; keep the element in a local variable
      out.add(it.next());
    }
  }

  static void pairs(Iterator<String> it, Map<String, String> out) {
    while (it.hasNext()) {
      out.put(it.next(), it.next().trim());
    }
  }

  static void namedPairs(Iterator<String> it, Map<String, String> out) {
    while (it.hasNext()) {
      String key = it.next();
      if (key.length() > 1) {
        out.put(key, it.next());
      }
    }
  }

  static void options(Iterator<String> args, List<String> out) {
    while (args.hasNext()) {
      String arg = args.next();
      if (arg.equals("--in")) {
        out.add(args.next());
      } else if ("-o".equals(arg) || "--out".equals(arg)) {
        out.add(args.next());
      } else if (arg.matches("-[xy]")) {
        out.add(args.next());
      }
    }
  }

  static String valueAfterKey(Iterator<String> it, String key) {
    while (it.hasNext()) {
      if (it.next().equals(key)) {
        return it.next();
      }
    }
    return "";
  }

  static void everyOther(Iterator<String> it, List<String> out) {
    while (it.hasNext()) {
      out.add(it.next());
      it.next();
    }
  }

  static void matches(Iterator<Person> it, List<String> out) {
    while (it.hasNext()) {
      out.add(it.next().name() + " v " + it.next().name());
    }
  }

  static void exclusive(Iterator<Person> it, List<Object> out, boolean names) {
    while (it.hasNext()) {
      out.add(names ? it.next().name() : it.next().age());
    }
  }

  static int labelsAndHeaders(Iterator<String> it, List<String> out) {
    if (it.hasNext()) {
      System.out.println("skipping " + it.next());
      out.add(it.next());
    }
    int sum = 0;
    while (it.hasNext()) {
      System.out.println(it.next());
      sum += Integer.parseInt(it.next());
    }
    return sum;
  }
}
