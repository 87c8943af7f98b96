// kind: waste
// want: ROME;OSLO;
// fix: exact
// about: toImmutableList is followed by one forEach into a local builder
import com.google.common.collect.ImmutableList;
import java.util.stream.Stream;

public class ShoutedTitles {
  static String shout() {
    StringBuilder out = new StringBuilder();
    Stream.of("rome", "oslo")
        .map(String::toUpperCase)
        .collect(ImmutableList.toImmutableList())
        .forEach(title -> out.append(title).append(';'));
    return out.toString();
  }

  public static String run() throws Exception {
    return shout();
  }
}
