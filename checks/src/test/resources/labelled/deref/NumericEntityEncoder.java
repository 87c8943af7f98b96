// kind: clean
// want: a&#60;b
// about: an int from chars() is appended as a number on purpose
import java.util.Set;

public class NumericEntityEncoder {
  private static final Set<Integer> UNSAFE = Set.of((int) '<', (int) '>', (int) '&');

  static String encode(String text) {
    StringBuilder html = new StringBuilder();
    text.chars()
        .forEach(
            c -> {
              if (UNSAFE.contains(c)) {
                html.append("&#").append(c).append(';');
              } else {
                html.append((char) c);
              }
            });
    return html.toString();
  }

  public static String run() throws Exception {
    return encode("a<b");
  }
}
