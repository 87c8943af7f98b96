// kind: clean
// want: 294
// about: the original array is wiped by Arrays.fill before the clone is read
import java.util.Arrays;

public class SecretWipe {
  static int checksum(char[] secret) {
    char[] working = secret.clone();
    Arrays.fill(secret, '\0');
    int sum = 0;
    for (char c : working) {
      sum += c;
    }
    return sum;
  }

  public static String run() throws Exception {
    return String.valueOf(checksum(new char[] {'a', 'b', 'c'}));
  }
}
