import java.util.*;
import java.util.stream.*;

class SingleIteration {
  int oneName(List<String> names, IntStream amounts) {
    int sum = 0;
    for (String name : names) {
      if (name.equals("total")) {
        sum = amounts.sum();
      }
    }
    return sum;
  }

  int manyNames(List<String> names, IntStream amounts) {
    int sum = 0;
    for (String name : names) {
      if (name.startsWith("total")) {
        // finding: [StreamReuse] 'amounts' is already spent by sum() in an earlier round of the loop on line 17; using it again throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
        sum = amounts.sum();
      }
    }
    return sum;
  }
}
