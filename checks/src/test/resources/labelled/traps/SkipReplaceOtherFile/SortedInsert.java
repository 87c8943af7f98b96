import java.util.*;

class SortedInsert {
  static void insert(List<String> xs, String x) {
    xs.add(x);
    xs.sort(String.CASE_INSENSITIVE_ORDER);
  }
}
