import java.util.*;

class PooledValues {
  int count;

  void interned(List<String> names, String wanted) {
    for (String name : names) {
      if (name == wanted.intern()) {
        count++;
      }
    }
  }
}
