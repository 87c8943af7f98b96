import java.util.*;

class SharedInstances {
  private static final String NONE = new String("none");
  int count;

  void constants() {
    for (String mode : List.of("read", "write")) {
      count += mode == "read" ? 1 : 0;
    }
  }

  boolean aSentinel(List<String> names) {
    return names.stream().anyMatch(name -> name == NONE);
  }

  boolean aSmallBox(List<Integer> counts) {
    return counts.stream().anyMatch(each -> each == Integer.valueOf(1));
  }

  void anyValue(List<String> names, String wanted) {
    for (String name : names) {
      // finding: [BoxedElementMismatch] 'name == wanted' asks whether two String objects are one, so equal values can count as different; use equals() (sure fix: compare the values)
      if (name == wanted) {
        count++;
      }
    }
  }
}
