// kind: bug
// want: 1->2
// fix: exact
// about: set bits before and after
import java.util.*;
import java.util.stream.*;

public class BitsBeforeAfter {
  public static String run() {
    java.util.BitSet taken = new java.util.BitSet();
    taken.set(1);
    IntStream seats = taken.stream();
    long before = seats.count();
    taken.set(4);
    long after = seats.count();
    return before + "->" + after;
  }
}
