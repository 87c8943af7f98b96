// kind: bug
// want: 1 [a]
// fix: exact
// about: property names are taken before the file is loaded
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.StringReader;
import java.util.Iterator;
import java.util.Properties;

public class ClearedSettings {
  static String given(Properties props, String more) throws IOException {
    Iterator<String> names = props.stringPropertyNames().iterator();
    int n = Iterators.size(names);
    props.load(new StringReader(more));
    return n + " " + Lists.newArrayList(names);
  }
  public static String run() throws Exception {
    Properties p = new Properties();
    p.setProperty("a", "1");
    return given(p, "b=2");
  }
}
