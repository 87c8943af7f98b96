import java.util.*;

class RenewedElsewhere {
  interface Source {
    void reopen();
  }

  Iterator<String> rows;

  void unseenCodeBetween(Source source, List<String> out) {
    rows.forEachRemaining(out::add);
    source.reopen();
    rows.forEachRemaining(out::add);
  }

  void nothingBetween(List<String> out) {
    rows.forEachRemaining(out::add);
    // finding: [IteratorReuse] 'rows' was drained by forEachRemaining() on line 17, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    rows.forEachRemaining(out::add);
  }
}
