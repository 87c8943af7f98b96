import java.util.*;

class FastPath {
  int count;

  void thenEquals(List<String> names, String wanted) {
    for (String name : names) {
      if (name == wanted || name.equals(wanted)) {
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
