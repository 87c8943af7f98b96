// kind: clean
// want: [alpha, beta]
// about: the returned stream outlives the reader, so the lines are collected first
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class HostsFileLoader {
  static Stream<String> hosts(String content) throws IOException {
    BufferedReader reader = new BufferedReader(new StringReader(content));
    try {
      return reader.lines().filter(line -> !line.startsWith("#")).toList().stream();
    } finally {
      reader.close();
    }
  }

  public static String run() throws Exception {
    String content = "# hosts\nalpha\nbeta\n";
    Stream<String> hosts = hosts(content);
    return hosts.map(String::trim).collect(Collectors.toList()).toString();
  }
}
