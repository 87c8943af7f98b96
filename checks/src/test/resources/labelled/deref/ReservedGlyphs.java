// kind: clean
// want: 2
// about: ints from chars() go to String.indexOf and BitSet.get, which take character codes
import java.util.BitSet;

public class ReservedGlyphs {
  static long reserved(String text, BitSet extra) {
    return text.chars().filter(c -> "/?#".indexOf(c) >= 0 || extra.get(c)).count();
  }

  public static String run() throws Exception {
    BitSet extra = new BitSet();
    extra.set('&');
    return String.valueOf(reserved("a/b&c", extra));
  }
}
