// kind: bug
// want: [hi][yo]
// fix: exact
// about: a loop over Iterables.concat removes from both of its parts
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;

public class MergedInboxes {
  static void purge(List<String> work, List<String> home) {
    for (String mail : Iterables.concat(work, home)) {
      if (mail.startsWith("spam")) {
        work.remove(mail);
        home.remove(mail);
      }
    }
  }

  public static String run() throws Exception {
    List<String> work = Lists.newArrayList("spam1", "spam2", "hi");
    List<String> home = Lists.newArrayList("spam3", "yo");
    purge(work, home);
    return work + "" + home;
  }
}
