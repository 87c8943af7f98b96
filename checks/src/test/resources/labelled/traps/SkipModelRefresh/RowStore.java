import java.util.*;

class RowStore {
  final List<String> rows = new ArrayList<>(List.of("a", "b"));
  void insertSorted(String row) {
    rows.add(-Collections.binarySearch(rows, row) - 1, row);
  }
}
