import java.util.*;

/** Bugs, or possible bugs, that the checks leave alone for want of evidence. */
class DeliberateMisses {
  void parametersMayAlias(List<String> from, List<String> to) {
    for (String s : from) {
      to.add(s);
    }
  }

  void eitherList(List<String> one, List<String> other, boolean first) {
    for (String s : one) {
      (first ? one : other).add(s);
    }
  }

  void iteratorOfUnknownSource(List<String> list, Iterator<String> it) {
    while (it.hasNext()) {
      list.remove(it.next());
    }
  }

  final List<Lease> leases = new ArrayList<>();

  class Lease implements AutoCloseable {
    @Override
    public void close() {
      leases.remove(this);
    }
  }

  void implicitClose() {
    for (Lease lease : leases) {
      try (lease) {
        System.out.println(lease);
      }
    }
  }

  void insideCollector(List<String> list) {
    list.stream().collect(java.util.stream.Collectors.toMap(s -> s, list::remove));
  }

  void removesAtTheFront(List<String> list) {
    for (int i = 0; i < list.size(); i++) {
      list.remove(0);
    }
  }
}
