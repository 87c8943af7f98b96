// kind: bug
// want: [Dear Editor, Dear guest]
// fix: exact
// about: a guarded Optional is put into text
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

public class GreetingMerge {
  record Contact(int id, Optional<String> title) {}

  static List<String> salutations(List<Contact> contacts) {
    List<String> lines = new ArrayList<>();
    for (Contact contact : contacts) {
      Optional<String> title = contact.title();
      if (title.isEmpty()) {
        lines.add("Dear guest");
        continue;
      }
      lines.add("Dear " + title);
    }
    return lines;
  }

  public static String run() throws Exception {
    var contacts = List.of(new Contact(1, Optional.of("Editor")), new Contact(2, Optional.empty()));
    return salutations(contacts).toString();
  }
}
