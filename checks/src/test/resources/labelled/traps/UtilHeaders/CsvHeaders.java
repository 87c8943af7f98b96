import java.util.*;

class CsvHeaders {
  static void drop(List<String> rows) {
    Iterator<String> it = rows.iterator();
    String header = it.next();
    while (it.hasNext()) {
      String row = it.next();
      if (row.equals(header)) rows.remove(row);
    }
  }
}
