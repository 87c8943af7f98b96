// kind: bug
// want: 1 [a]
// fix: exact
// about: property names are taken before defaults are added
import java.util.Properties;
import java.util.stream.Stream;

public class OverrideDefaults {
  static String given(Properties props) {
    Stream<String> names = props.stringPropertyNames().stream().sorted();
    long n = names.count();
    props.setProperty("z", "default");
    return n + " " + names.toList();
  }
  public static String run() throws Exception {
    Properties p = new Properties();
    p.setProperty("a", "1");
    return given(p);
  }
}
