// kind: bug
// want: a;b;/1;2;
// fix: exact
// about: one entry iterator writes the header line and then the value line
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

public class CsvHeaderAndRow {
  static void write(Map<String, Integer> row, Writer out) throws IOException {
    Iterator<Map.Entry<String, Integer>> columns = row.entrySet().iterator();
    while (columns.hasNext()) {
      out.write(columns.next().getKey() + ";");
    }
    out.write("/");
    while (columns.hasNext()) {
      out.write(columns.next().getValue() + ";");
    }
  }

  public static String run() throws Exception {
    StringWriter out = new StringWriter();
    write(new TreeMap<>(Map.of("a", 1, "b", 2)), out);
    return out.toString();
  }
}
