import com.google.common.collect.*;
import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class OneShots {
  static final List<String> WORDS = List.of("a", "b");

  // repaired: 2a,b
  static Object capturedIterator() {
    Iterator<String> it = WORDS.iterator();
    Iterable<String> words = () -> it;
    // finding: [OneShotIterableReuse] 'words' hands out the same 'it' each time (line 14) and was used by size() on line 16; this use finds nothing (sure fix: start afresh for each traversal)
    return Iterables.size(words) + String.join(",", words);
  }

  // repaired: [AA, AB, BA, BB]
  static Object nestedLoops() {
    Iterable<String> words = WORDS.stream().map(String::toUpperCase)::iterator;
    List<String> out = new ArrayList<>();
    for (String one : words) {
      // finding: [OneShotIterableReuse] 'words' hands out the same 'WORDS.stream().map(String::toUpperCase)' each time (line 21) and was used by the loop on line 23; this use throws IllegalStateException (sure fix: start afresh for each traversal)
      for (String other : words) {
        out.add(one + other);
      }
    }
    return out;
  }

  static <T> Iterable<T> once(Iterator<T> it) {
    return () -> it;
  }

  static String twice(Iterable<String> words) {
    // finding: [OneShotIterableReuse] 'words' hands out the same 'it' each time (line 33) and was used by join() on line 38; this use finds nothing (sure fix: collect the elements once, which holds them all in memory)
    return String.join("", words) + String.join("", words);
  }

  // repaired: abab
  static Object insideHelper() {
    return twice(once(WORDS.iterator()));
  }

  static Iterable<String> upper(List<String> words) {
    Stream<String> mapped = words.stream().map(String::toUpperCase);
    // finding: [OneShotIterableReuse] the returned Iterable hands out the same 'mapped' each time, so a second traversal throws IllegalStateException (sure fix: start afresh for each traversal)
    return mapped::iterator;
  }

  static Iterable<String> handedOut(Set<String> words) {
    Iterator<String> it = words.iterator();
    // finding: [OneShotIterableReuse] the returned Iterable hands out the same 'it' each time, so a second traversal finds nothing (suggested fix: start afresh for each traversal)
    return new Iterable<>() {
      @Override
      public Iterator<String> iterator() {
        return Iterators.unmodifiableIterator(it);
      }
    };
  }

  static String describe(Stream<String> words) {
    Supplier<Stream<String>> again = () -> words;
    // finding: [OneShotIterableReuse] 'again' hands out the same 'words' each time (line 64) and was used by get() on line 66; this use throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
    return again.get().count() + "" + again.get().toList();
  }

  // repaired: 2[a, b]
  static Object supplierOfOneStream() {
    return describe(WORDS.stream());
  }

  static int directory(Path folder) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      if (!entries.iterator().hasNext()) {
        return -1;
      }
      int count = 0;
      // finding: [OneShotIterableReuse] 'entries' is a DirectoryStream, which works only once, and was used by iterator() on line 76; this use throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
      for (Path entry : entries) {
        count++;
      }
      return count;
    }
  }

  static void resumes(Iterator<String> it, List<String> out) {
    Iterable<String> lines = () -> it;
    for (String line : lines) {
      if (line.isEmpty()) {
        break;
      }
    }
    lines.forEach(out::add);
  }

  static int copiesFirst(Stream<String> words) {
    Iterable<String> all = words::iterator;
    all = ImmutableList.copyOf(all);
    return Iterables.size(all) + Iterables.size(all);
  }

  static int sizeIfCheap(Iterable<String> words) {
    int size = words instanceof Collection ? Iterables.size(words) : 0;
    return size + String.join("", words).length();
  }

  static int helperKnowsBetter(Iterator<String> it) {
    return sizeIfCheap(() -> it);
  }

  static final class Rewinding implements Iterable<String> {
    private Iterator<String> cursor;

    @Override
    public Iterator<String> iterator() {
      cursor = WORDS.iterator();
      return cursor;
    }
  }

  static int renewsItsField() {
    Rewinding words = new Rewinding();
    return Iterables.size(words) + Iterables.size(words);
  }

  static Iterable<String> snapshotIsNotPutOff(List<String> words) {
    Iterator<String> it = new ArrayList<>(words).iterator();
    // finding: [OneShotIterableReuse] the returned Iterable hands out the same 'it' each time, so a second traversal finds nothing; make it inside iterator()
    return () -> it;
  }
}
