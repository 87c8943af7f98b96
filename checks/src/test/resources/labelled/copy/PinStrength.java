// kind: waste
// want: 3
// fix: exact
// about: the fresh array from toCharArray is copied again at full length
import java.util.Arrays;

public class PinStrength {
  static int digits(String pin) {
    char[] chars = pin.toCharArray();
    int digits = 0;
    for (char c : Arrays.copyOf(chars, chars.length)) {
      digits += Character.isDigit(c) ? 1 : 0;
    }
    return digits;
  }

  public static String run() throws Exception {
    return String.valueOf(digits("4a71"));
  }
}
