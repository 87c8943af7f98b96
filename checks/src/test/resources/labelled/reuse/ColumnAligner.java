// kind: bug
// want: ..a|bbb|
// fix: exact
// about: stream::iterator is passed to a helper that loops over it twice
import java.util.regex.Pattern;
import java.util.stream.Stream;

public class ColumnAligner {
  private static String pad(Iterable<String> cells) {
    int width = 0;
    for (CharSequence cell : cells) {
      width = Math.max(width, cell.length());
    }
    StringBuilder row = new StringBuilder();
    for (CharSequence cell : cells) {
      row.append(".".repeat(width - cell.length())).append(cell).append('|');
    }
    return row.toString();
  }

  static String row(String csv) {
    Stream<String> cells = Pattern.compile(",").splitAsStream(csv);
    return pad(cells::iterator);
  }

  public static String run() throws Exception {
    return row("a,bbb");
  }
}
