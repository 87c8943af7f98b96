// kind: clean
// want: 6566
// fix: exact
// about: the decimal codes are the point
import java.util.*;
import java.util.stream.*;

public class AsciiKey {
  static String asciiCodes(String text) {
    return text.chars().mapToObj(String::valueOf).collect(Collectors.joining());
  }

  public static String run() {
    return asciiCodes("AB");
  }
}
