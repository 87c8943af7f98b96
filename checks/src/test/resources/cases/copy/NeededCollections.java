import com.google.common.collect.*;
import java.io.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Collections of a stream or iterator that do a job. Only the last one is reported. */
class NeededCollections {
  private final List<String> names = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();
  private int limit;

  void readerChangesWhatThePipelineReads() {
    names.stream().filter(String::isEmpty).toList().forEach(names::remove);
    Set<String> seen = new HashSet<>();
    names.stream().filter(name -> !seen.contains(name)).toList().forEach(seen::add);
    for (String name : names.stream().filter(each -> each.length() > limit).toList()) {
      limit = name.length();
    }
  }

  void allAreParsedBeforeAnyIsStored() {
    names.stream().map(Integer::parseInt).toList().forEach(numbers::add);
  }

  int countWouldSkipTheStages() {
    return names.stream().map(Integer::parseInt).toList().size()
        + names.stream().peek(name -> limit++).toList().size();
  }

  boolean searchWouldSkipElements(Predicate<String> unseen) {
    return names.stream().filter(unseen).toList().isEmpty();
  }

  void setDropsDuplicates(StringBuilder text) {
    names.stream().collect(Collectors.toSet()).forEach(text::append);
  }

  void parallel(StringBuilder text) {
    names.parallelStream().map(String::trim).toList().forEach(text::append);
    names.stream().map(String::trim).toList().parallelStream().forEach(text::append);
  }

  String readerCloses(BufferedReader reader) throws IOException {
    List<String> lines = reader.lines().toList();
    reader.close();
    return String.join("\n", lines);
  }

  String unguardedFirst() {
    return names.stream().filter(String::isEmpty).toList().get(0);
  }

  int nullsAreRejected() {
    return names.stream().collect(ImmutableList.toImmutableList()).size();
  }

  int readTwice(Stream<String> stream) {
    List<String> all = stream.toList();
    return all.size() + String.join("", all).length();
  }

  int readInALoop(Iterator<String> iterator) {
    List<String> all = new ArrayList<>();
    iterator.forEachRemaining(all::add);
    int letters = 0;
    for (int round = 0; round < 2; round++) {
      for (String name : all) {
        letters += name.length();
      }
    }
    return letters;
  }

  String callerSeesTheIteratorDrained(Iterator<String> iterator) {
    for (String name : Lists.newArrayList(iterator)) {
      return name;
    }
    return "";
  }

  void iteratorOfTheChangedList() {
    for (String name : Lists.newArrayList(names.iterator())) {
      names.remove(name);
    }
  }

  void readerChangesWhatToStringShows(ImmutableList<Object> things, Consumer<String> unseen) {
    things.stream().map(String::valueOf).toList().forEach(unseen);
  }

  void readerChangesALaterElement(List<CharSequence> texts, StringBuilder maybeAmongThem) {
    texts.stream().map(CharSequence::length).toList().forEach(maybeAmongThem::append);
  }

  /** Shows that nothing in this file silences the check as a whole. */
  boolean control() {
    // finding: [CollectBeforeTraversal] 'names.stream().filter(String::isEmpty)' is collected only to see whether it is empty on line 99 (sure fix: use noneMatch())
    return names.stream().filter(String::isEmpty).toList().isEmpty();
  }
}
