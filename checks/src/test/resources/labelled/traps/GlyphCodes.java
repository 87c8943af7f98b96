// kind: bug
// want: 1
// fix: exact
// about: the array is used for the element, whose variable is wider
import java.util.Set;

public class GlyphCodes {
  public static String run() throws Exception {
    char[] text = {'a', 'b'};
    Set<Character> supported = Set.of('a');
    int n = 0;
    for (int glyph : text) {
      if (supported.contains(text)) {
        n++;
      }
    }
    return "" + n;
  }
}
