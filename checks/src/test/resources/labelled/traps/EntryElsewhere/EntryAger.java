import java.util.*;

class EntryAger {
  static boolean age(Map.Entry<String, Integer> e) {
    e.setValue(e.getValue() - 1);
    return e.getValue() == 0;
  }
}
