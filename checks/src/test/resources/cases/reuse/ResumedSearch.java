import java.util.*;

class ResumedSearch {
  void theBodyAfterTheHeader(Iterator<String> lines, List<String> body) {
    while (lines.hasNext()) {
      if (lines.next().isEmpty()) break;
    }
    lines.forEachRemaining(body::add);
  }

  int aLookupForEachName(List<String> names, Iterator<String> known) {
    int found = 0;
    for (String name : names) {
      // finding: [IteratorReuse] 'known' was already searched in an earlier round of the loop on line 13, so this search misses the elements that were passed then (suggested fix: collect the elements once, which holds them all in memory)
      while (known.hasNext()) {
        if (known.next().equals(name)) {
          found++;
          break;
        }
      }
    }
    return found;
  }
}
