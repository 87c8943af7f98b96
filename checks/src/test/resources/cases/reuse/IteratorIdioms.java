import com.google.common.collect.*;
import java.util.*;
import java.util.function.*;

class IteratorIdioms {
  final List<String> out = new ArrayList<>();

  void breakAndResume(Iterator<String> it) {
    while (it.hasNext()) {
      if (it.next().isEmpty()) {
        break;
      }
    }
    it.forEachRemaining(out::add);
  }

  void restAfterMarker(Iterator<String> it) {
    while (it.hasNext()) {
      String word = it.next();
      if (word.equals("--")) {
        it.forEachRemaining(out::add);
      } else {
        out.add(word);
      }
    }
  }

  void lastColumnTakesTheRest(List<String> columns, Iterator<String> cells) {
    for (String column : columns) {
      if (column.endsWith("...")) {
        out.add(Iterators.toString(cells));
      } else {
        out.add(cells.next());
      }
    }
  }

  boolean isSubsequence(List<String> wanted, Iterator<String> it) {
    outer:
    for (String word : wanted) {
      while (it.hasNext()) {
        if (it.next().equals(word)) {
          continue outer;
        }
      }
      return false;
    }
    return true;
  }

  boolean isSubsequenceByLibrary(List<String> wanted, Iterator<String> it) {
    for (String word : wanted) {
      if (!Iterators.contains(it, word)) {
        return false;
      }
    }
    return true;
  }

  void merge(List<String> sorted, Iterator<String> it) {
    for (String word : sorted) {
      while (it.hasNext()) {
        if (it.next().compareTo(word) >= 0) {
          break;
        }
      }
    }
  }

  void sections(List<String> ends, Iterator<String> lines) {
    for (String end : ends) {
      while (lines.hasNext()) {
        String line = lines.next();
        if (line.equals(end)) {
          break;
        }
        out.add(line);
      }
    }
  }

  void rewinds(ListIterator<String> it) {
    it.forEachRemaining(out::add);
    while (it.hasPrevious()) {
      it.previous();
    }
    it.forEachRemaining(out::add);
  }

  interface Resettable extends Iterator<String> {
    void reset();
  }

  void resets(Resettable it) {
    it.forEachRemaining(out::add);
    it.reset();
    it.forEachRemaining(out::add);
  }

  void renewsWhenEmpty(List<String> words) {
    Iterator<String> it = words.iterator();
    it.forEachRemaining(out::add);
    if (!it.hasNext()) {
      it = words.iterator();
    }
    it.forEachRemaining(out::add);
  }

  void discardsLeftovers(Iterator<String> it) {
    try {
      it.forEachRemaining(out::add);
    } finally {
      while (it.hasNext()) {
        it.next();
      }
    }
  }

  void polls(Iterator<String> feed, BooleanSupplier running) throws InterruptedException {
    while (running.getAsBoolean()) {
      while (feed.hasNext()) {
        out.add(feed.next());
      }
      Thread.sleep(10);
    }
  }

  void skipsBadRecords(Iterator<String> it) {
    while (true) {
      try {
        while (it.hasNext()) {
          out.add(it.next().substring(1));
        }
        return;
      } catch (IndexOutOfBoundsException bad) {
        out.add("?");
      }
    }
  }

  void checksExhaustion(Iterator<String> it) {
    it.forEachRemaining(out::add);
    try {
      out.add(it.next());
      throw new AssertionError();
    } catch (NoSuchElementException expected) {
      out.clear();
    }
  }

  void unseenCallees(Iterator<String> it, Consumer<Iterator<String>> action) {
    action.accept(it);
    it.forEachRemaining(out::add);
    action.accept(it);
  }

  interface Source {
    Iterator<String> getRows();
  }

  void unseenGetter(Source source) {
    source.getRows().forEachRemaining(out::add);
    source.getRows().forEachRemaining(out::add);
    for (int i = 0; i < 2; i++) {
      Iterator<String> rows = source.getRows();
      while (rows.hasNext()) {
        out.add(rows.next());
      }
    }
  }

  void freshEachRound(List<List<String>> rows) {
    for (List<String> row : rows) {
      for (Iterator<String> it = row.iterator(); it.hasNext(); ) {
        out.add(it.next());
      }
    }
    rows.forEach(
        row -> {
          Iterator<String> it = out.iterator();
          it.forEachRemaining(row::add);
          it.hasNext();
        });
  }

  void eachOfMany(List<Iterator<String>> all, Iterator<Iterator<String>> more) {
    for (Iterator<String> it : all) {
      it.forEachRemaining(out::add);
    }
    for (int i = 0; i < all.size(); i++) {
      Iterator<String> it = more.next();
      while (it.hasNext()) {
        out.add(it.next());
      }
    }
  }

  void batches(Iterator<String> it) {
    while (it.hasNext()) {
      out.add(Iterators.toString(Iterators.limit(it, 2)));
    }
  }

  void releasesLeftovers(Iterator<Scanner> it) {
    try {
      while (it.hasNext()) {
        out.add(it.next().nextLine());
      }
    } finally {
      it.forEachRemaining(Scanner::close);
    }
  }

  void restAfterFailure(Iterator<String> it) {
    try {
      it.forEachRemaining(Integer::parseInt);
    } catch (NumberFormatException end) {
      out.add("text follows");
    }
    it.forEachRemaining(out::add);
  }

  void functionMakesItsOwn(List<String> words) {
    Runnable copy =
        () -> {
          Iterator<String> it = words.iterator();
          it.forEachRemaining(out::add);
        };
    Iterator<String> other = words.iterator();
    copy.run();
    copy.run();
    out.add(other.next() + other.next());
  }

  static <T> Iterator<T> each(Iterator<T> self, Consumer<T> action) {
    while (self.hasNext()) {
      action.accept(self.next());
    }
    return self;
  }
}
