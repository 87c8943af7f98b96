// kind: bug
// want: [price, id]
// fix: exact
// about: an iterator made before the outer loop is searched inside it
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ColumnBinder {
  record Column(String name, boolean nullable) {}

  static List<String> bind(List<String> wanted, List<Column> schema) {
    List<String> bound = new ArrayList<>();
    Iterator<Column> columns = schema.iterator();
    for (String field : wanted) {
      while (columns.hasNext()) {
        Column column = columns.next();
        if (column.name().equalsIgnoreCase(field)) {
          bound.add(column.name());
          break;
        }
      }
    }
    return bound;
  }

  public static String run() throws Exception {
    List<Column> schema = List.of(new Column("id", false), new Column("price", true));
    return bind(List.of("PRICE", "ID"), schema).toString();
  }
}
