// kind: bug
// want: 3
// fix: exact
// about: a random password for each user
import java.util.*;
import java.util.stream.*;

public class PasswordPerUser {
  public static String run() {
    Random random = new Random(1);
    Stream<String> letters = random.ints(12, 'a', 'z' + 1).mapToObj(Character::toString);
    Map<String, String> passwords = new TreeMap<>();
    for (String user : List.of("ann", "bob", "cy")) {
      passwords.put(user, letters.collect(Collectors.joining()));
    }
    return "" + new HashSet<>(passwords.values()).size();
  }
}
