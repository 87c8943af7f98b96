// kind: waste
// want: A=1;B=2;
// fix: exact
// about: a copy of a map's entries is read once into a fresh builder
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class EnvBlockWriter {
  private final Map<String, String> variables = new TreeMap<String, String>();

  String block() {
    StringBuilder text = new StringBuilder();
    List<Map.Entry<String, String>> entries =
        new ArrayList<Map.Entry<String, String>>(variables.entrySet());
    for (Map.Entry<String, String> entry : entries) {
      text.append(entry.getKey()).append('=').append(entry.getValue()).append(';');
    }
    return text.toString();
  }

  public static String run() throws Exception {
    EnvBlockWriter env = new EnvBlockWriter();
    env.variables.put("B", "2");
    env.variables.put("A", "1");
    return env.block();
  }
}
