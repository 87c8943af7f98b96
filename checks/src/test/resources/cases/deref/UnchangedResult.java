import java.util.*;

class UnchangedResult {
  int count;

  void trimmed(List<String> names) {
    for (String name : names) {
      if (name.trim() != name) {
        count++;
      }
    }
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
