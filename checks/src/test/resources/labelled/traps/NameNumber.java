// kind: clean
// want: 2
// fix: exact
// about: the codes of a text are run together and parsed
import java.math.BigInteger;

public class NameNumber {
  static int bucket(String name) {
    StringBuilder digits = new StringBuilder();
    name.chars().forEach(digits::append);
    return new BigInteger(digits.toString()).mod(BigInteger.valueOf(16)).intValue();
  }
  public static String run() {
    return "" + bucket("AB\n");
  }
}
