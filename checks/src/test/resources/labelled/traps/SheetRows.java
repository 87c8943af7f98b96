// kind: bug
// want: id,n,;1,x,;2,y,;
// fix: exact
// about: the iterator of the header is not renewed for each row
import java.util.Iterator;
import java.util.List;

public class SheetRows {
  record Row(List<String> cells) {}
  static String csv(Row header, List<Row> rows) {
    StringBuilder sb = new StringBuilder();
    Iterator<String> cells = header.cells().iterator();
    while (cells.hasNext()) sb.append(cells.next()).append(',');
    sb.append(';');
    for (Row row : rows) {
      while (cells.hasNext()) sb.append(cells.next()).append(',');
      sb.append(';');
    }
    return sb.toString();
  }
  public static String run() throws Exception {
    return csv(new Row(List.of("id", "n")), List.of(new Row(List.of("1", "x")), new Row(List.of("2", "y"))));
  }
}
