// kind: bug
// want: [hello, lunch, bye]
// fix: exact
// about: an inner loop over rules removes the outer element, and two rules match one element
import java.util.ArrayList;
import java.util.List;

public class SpamSieve {
  static void sieve(List<String> mails, List<String> words) {
    for (String mail : mails) {
      for (String word : words) {
        if (mail.contains(word)) {
          mails.remove(mail);
        }
      }
    }
  }

  public static String run() throws Exception {
    List<String> mails = new ArrayList<>(List.of("free prize", "hello", "lunch", "prize", "bye"));
    sieve(mails, List.of("free", "prize"));
    return mails.toString();
  }
}
