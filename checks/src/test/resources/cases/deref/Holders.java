import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A holder is compared in the place of its content, or the reverse. */
class Holders {
  record Seat(int number, String guest) {}

  // repaired: [b]
  static Object iteratorForItsElement() {
    List<String> hits = new ArrayList<>();
    for (Iterator<String> it = List.of("a", "b").iterator(); it.hasNext(); ) {
      String name = it.next();
      // finding: [HolderAsElement] 'it' (Iterator) is never equal to '"b"' (String); use the element that it gives (sure fix: compare the content)
      if ("b".equals(it)) {
        hits.add(name);
      }
    }
    return hits;
  }

  static void iteratorThatNeverMoves(Iterator<String> names, Set<String> barred) {
    while (names.hasNext()) {
      // finding: [HolderAsElement] 'names' (Iterator) is never found among the String elements of 'barred'; use the element that it gives (sure fix: compare the content)
      if (barred.contains(names)) {
        names.remove();
      }
    }
  }

  static void noSecondNext(Iterator<String> names, List<String> out) {
    while (names.hasNext()) {
      // finding: [HolderAsElement] 'names' (Iterator) is never found among the String elements of 'out'; use the element that it gives
      if (out.contains(names)) {
        out.add(names.next());
      }
    }
  }

  static boolean currentOrFollowing(Iterator<String> words) {
    while (words.hasNext()) {
      String word = words.next();
      // finding: [HolderAsElement] 'words' (Iterator) is never equal to '"x"' (String); use the element that it gives (suggested fix: compare the content)
      if (word.isEmpty() && words.hasNext() && "x".equals(words)) {
        return true;
      }
    }
    return false;
  }

  // repaired: 1
  static Object entryThroughMethodReference() {
    Set<String> wanted = Set.of("a");
    // finding: [HolderAsElement] each element (Entry) is never found among the String elements of 'wanted'; use its getKey() (sure fix: compare the content)
    return Map.of("a", 1, "b", 2).entrySet().stream().filter(wanted::contains).count();
  }

  // repaired: 1
  static Object entryAsReceiver() {
    // finding: [HolderAsElement] 'e' (Entry) is never equal to '2' (int); use its getValue() (sure fix: compare the content)
    return Map.of("a", 1, "b", 2).entrySet().stream().filter(e -> e.equals(2)).count();
  }

  static long keyOrValue(Map<String, String> links, String target) {
    // finding: [HolderAsElement] 'link' (Entry) is never equal to 'target' (String); use its getKey() or getValue() (suggested fix: use getKey(); suggested fix: use getValue())
    return links.entrySet().stream().filter(link -> target.equals(link)).count();
  }

  // repaired: [5]
  static Object recordComponentStaysBoxed() {
    List<Integer> free = new ArrayList<>(List.of(5, 0));
    for (Seat seat : List.of(new Seat(0, "a"))) {
      // finding: [HolderAsElement] 'seat' (Seat) is never found among the Integer elements of 'free'; use its number() (suggested fix: compare the content)
      free.remove(seat);
    }
    return free;
  }

  // repaired: 1 2
  static Object atomics() {
    List<AtomicLong> counts = List.of(new AtomicLong(0), new AtomicLong(3), new AtomicLong(4));
    // finding: [HolderAsElement] 'count' (AtomicLong) is never equal to '0' (int); use its get() (suggested fix: compare the content)
    long idle = counts.stream().filter(count -> count.equals(0)).count();
    // finding: [HolderAsElement] 'count' (AtomicLong) is never equal to '0L' (long); use its get() (sure fix: compare the content)
    return idle + " " + counts.stream().filter(count -> !count.equals(0L)).count();
  }

  // repaired: 1
  static Object contentThatMayBeNull() {
    List<AtomicReference<String>> slots =
        List.of(new AtomicReference<>(), new AtomicReference<>("a"));
    // finding: [HolderAsElement] 'slot' (AtomicReference) is never equal to '"a"' (String); use its get() (sure fix: compare the content)
    return slots.stream().filter(slot -> slot.equals("a")).count();
  }

  static boolean futureWhereItMayThrow(List<Future<String>> jobs, Set<String> done)
      throws Exception {
    for (Future<String> job : jobs) {
      // finding: [HolderAsElement] 'job' (Future) is never found among the String elements of 'done'; use its get() (sure fix: compare the content)
      if (done.contains(job)) {
        return true;
      }
    }
    // finding: [HolderAsElement] each element (Future) is never found among the String elements of 'done'; use its get()
    return jobs.stream().anyMatch(done::contains);
  }

  static boolean completableFuture(List<CompletableFuture<String>> jobs, Set<String> done) {
    // finding: [HolderAsElement] each element (CompletableFuture) is never found among the String elements of 'done'; use its join() (sure fix: compare the content)
    return jobs.stream().anyMatch(done::contains);
  }

  // repaired: true -1 0 [] true 7 false false|true 0 1 [] false 1 true true|
  static Object unguardedOptionals() {
    StringBuilder out = new StringBuilder();
    Set<String> known = Set.of("a");
    Map<String, Integer> ranks = Map.of("a", 1);
    for (Optional<String> name : List.of(Optional.<String>empty(), Optional.of("a"))) {
      List<String> left = new ArrayList<>(name.stream().toList());
      // finding: [HolderAsElement] 'name' (Optional) is never found among the String elements of 'left'; use its content (sure fix: compare the content)
      int position = left.indexOf(name);
      // finding: [HolderAsElement] 'name' (Optional) is never found among the String elements of 'left'; use its content (sure fix: compare the content)
      int times = Collections.frequency(left, name);
      // finding: [HolderAsElement] 'name' (Optional) is never found among the String elements of 'left'; use its content (sure fix: compare the content)
      left.remove(name);
      // finding: [HolderAsElement] 'name' (Optional) is never found among the String elements of 'known'; use its content (sure fix: compare the content)
      boolean unknown = !known.contains(name);
      // finding: [HolderAsElement] 'name' (Optional) is never found among the String keys of 'ranks'; use its content (sure fix: compare the content)
      int rank = ranks.getOrDefault(name, 7);
      // finding: [HolderAsElement] 'name' (Optional) is never equal to '"a"' (String); use its content (sure fix: compare with an Optional)
      boolean first = name.equals("a");
      // finding: [HolderAsElement] 'name' (Optional) is never equal to '"a"' (String); use its content (sure fix: compare the content)
      boolean second = "a".equals(name);
      out.append(
          "true " + position + " " + times + " " + left + " " + unknown + " " + rank + " " + first
              + " " + second + "|");
    }
    return out;
  }

  // repaired: 1
  static Object filteredOptionals() {
    Set<String> known = Set.of("a");
    // finding: [HolderAsElement] each element (Optional) is never found among the String elements of 'known'; use its content (sure fix: compare the content)
    return Stream.of(Optional.of("a")).filter(Optional::isPresent).filter(known::contains).count();
  }

  // repaired: true
  static Object primitiveOptional() {
    OptionalInt best = IntStream.of(1, 2).max();
    // finding: [HolderAsElement] 'best' (OptionalInt) is never equal to '2' (int); use its content (sure fix: compare with an Optional)
    return best.equals(2);
  }

  // repaired: 1
  static Object accessorTooMany() {
    Set<Seat> taken = Set.of(new Seat(1, "a"));
    // finding: [HolderAsElement] 'seat.guest()' (String) is never found among the Seat elements of 'taken'; 'seat' itself was meant (suggested fix: drop the accessor)
    return Stream.of(new Seat(1, "a")).filter(seat -> taken.contains(seat.guest())).count();
  }

  // repaired: 1 1 1
  static Object contentAmongHolders() {
    List<Optional<String>> answers = List.of(Optional.of("a"));
    List<Seat> seats = List.of(new Seat(1, "a"));
    Map<String, Integer> ranks = Map.of("a", 1);
    // finding: [HolderAsElement] each element (String) is never found among the Optional elements of 'answers'; compare it with their get() (sure fix: look up an Optional)
    long answered = Stream.of("a", "b").filter(answers::contains).count();
    // finding: [HolderAsElement] 'name' (String) is never found among the Seat elements of 'seats'; compare it with their guest() (sure fix: compare the content)
    long seated = Stream.of("a", "b").filter(name -> seats.contains(name)).count();
    // finding: [HolderAsElement] 'name' (String) is never found among the Entry elements of 'ranks.entrySet()'; compare it with their getKey() (sure fix: compare the content)
    long ranked = Stream.of("a", "b").filter(name -> ranks.entrySet().contains(name)).count();
    return answered + " " + seated + " " + ranked;
  }

  static void listenerAmongReferences(List<WeakReference<Thread>> watchers, List<Thread> ended) {
    for (Thread thread : ended) {
      // finding: [HolderAsElement] 'thread' (Thread) is never found among the WeakReference elements of 'watchers'; compare it with their get() (suggested fix: remove the first match)
      watchers.remove(thread);
    }
  }

  private static final Set<String> BARRED = Set.of("a");

  private static boolean isBarred(Object name) {
    return name != null && BARRED.contains(name);
  }

  private static boolean isRefused(Object name) {
    return isBarred(name);
  }

  private static boolean has(Collection<?> all, Object one) {
    return all.contains(one);
  }

  // repaired: 1 1
  static Object throughHelpers() {
    List<Seat> seats = List.of(new Seat(1, "a"), new Seat(2, "b"));
    // finding: [HolderAsElement] each element (Seat) is never found among the String elements of 'BARRED'; use its guest() (sure fix: compare the content)
    long refused = seats.stream().filter(Holders::isRefused).count();
    // finding: [HolderAsElement] 'seat' (Seat) is never found among the String elements of 'BARRED'; use its guest() (sure fix: compare the content)
    return refused + " " + seats.stream().filter(seat -> has(BARRED, seat)).count();
  }

  static long lookupThatMayGiveNull(Map<String, AtomicInteger> counts, List<String> names) {
    // finding: [HolderAsElement] 'counts.get(name)' (AtomicInteger) is never equal to '0' (int); use its get() (suggested fix: compare the content)
    return names.stream().filter(name -> Objects.equals(counts.get(name), 0)).count();
  }

  // repaired: {a=1} [b]
  static Object removalInsideItsOwnLoop() {
    Map<String, Integer> ranks = new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3));
    for (Map.Entry<String, Integer> entry : ranks.entrySet()) {
      if (entry.getValue() > 1) {
        // finding: [HolderAsElement] 'entry' (Entry) is never found among the String keys of 'ranks'; use its getKey(), and remove through an iterator or removeIf(), since a loop is running
        ranks.remove(entry);
      }
    }
    List<String> names = new ArrayList<>(List.of("", "b"));
    for (Iterator<String> it = names.iterator(); it.hasNext(); ) {
      if (it.next().isEmpty()) {
        // finding: [HolderAsElement] 'it' (Iterator) is never found among the String elements of 'names'; remove the current element through the traversal (sure fix: remove through the iterator)
        names.remove(it);
      }
    }
    return ranks + " " + names;
  }

  static void repairWouldBreakTheLoop(Map<String, Integer> ranks, List<String> log) {
    for (Map.Entry<String, Integer> entry : ranks.entrySet()) {
      log.add(entry.getKey());
      // finding: [HolderAsElement] 'entry' (Entry) is never found among the String keys of 'ranks'; use its getKey(), and remove through an iterator or removeIf(), since a loop is running
      ranks.remove(entry);
    }
  }

  static void loopEndsAfterRemoval(Map<String, Integer> ranks) {
    for (Map.Entry<String, Integer> entry : ranks.entrySet()) {
      // finding: [HolderAsElement] 'entry' (Entry) is never found among the String keys of 'ranks'; use its getKey() (sure fix: compare the content)
      ranks.remove(entry);
      break;
    }
  }
}
