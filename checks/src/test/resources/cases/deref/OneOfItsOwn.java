import java.util.*;

class OneOfItsOwn {
  int count;

  void allButTheFirst(List<String> names) {
    for (String name : names) {
      if (name != names.get(0)) {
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
