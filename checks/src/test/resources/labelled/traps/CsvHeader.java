// kind: bug
// want: id [1, 2]
// fix: exact
// about: the header is taken from a one-shot iterable, and the loop is for the rest
import java.util.ArrayList;
import java.util.List;

public class CsvHeader {
  static String read(String text) {
    Iterable<String> lines = text.lines()::iterator;
    String header = lines.iterator().next();
    List<Integer> rows = new ArrayList<>();
    for (String line : lines) rows.add(Integer.parseInt(line));
    return header + " " + rows;
  }
  public static String run() throws Exception {
    return read("id\n1\n2");
  }
}
