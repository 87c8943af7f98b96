// kind: waste
// want: a;b;
// fix: exact
// about: a local that never escapes is copied before a loop that throws a checked exception
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Set;
import java.util.TreeSet;

public class NoticeEmitter {
  static void emit(String licences, Writer out) throws IOException {
    Set<String> unique = new TreeSet<>();
    for (String licence : licences.split(",")) {
      unique.add(licence.trim());
    }
    String[] names = unique.toArray(new String[unique.size()]);
    try {
      for (String name : names) {
        out.write(name + ";");
      }
    } finally {
      out.flush();
    }
  }

  public static String run() throws Exception {
    StringWriter out = new StringWriter();
    emit("b, a, b", out);
    return out.toString();
  }
}
