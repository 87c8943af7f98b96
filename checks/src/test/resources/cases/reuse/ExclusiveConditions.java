import java.util.*;

class ExclusiveConditions {
  void read(String row) {}

  void write(String row) {}

  String testsOfOneVariable(Iterator<String> rows, String mode) {
    if (mode.startsWith("r")) rows.forEachRemaining(this::read);
    if (mode.startsWith("w")) rows.forEachRemaining(this::write);
    return mode;
  }

  void testsOfTwo(Iterator<String> rows, boolean reads, boolean writes) {
    if (reads) rows.forEachRemaining(this::read);
    // finding: [IteratorReuse] 'rows' may have been drained by forEachRemaining() on line 15, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    if (writes) rows.forEachRemaining(this::write);
  }
}
