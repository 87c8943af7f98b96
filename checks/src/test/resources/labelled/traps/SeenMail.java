// kind: bug
// want: 1
// fix: exact
// about: a record is looked up where its lowered component is stored
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class SeenMail {
  record Contact(String mail, int age) {} static int unique(List<Contact> all) {
    Set<String> seen = new HashSet<>();
    int n = 0;
    for (Contact c : all) {
      if (!seen.contains(c)) {
        n++;
      }
      seen.add(c.mail().toLowerCase());
    }
    return n;
  }
  public static String run() {
    return "" + unique(List.of(new Contact("A@x", 1), new Contact("A@x", 2)));
  }
}
