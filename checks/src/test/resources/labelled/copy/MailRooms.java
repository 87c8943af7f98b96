// kind: waste
// want: [x-ray, x-mas]
// fix: exact
// about: the loop over a copy writes to another private final field that has its own new
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class MailRooms {
  private final List<String> inbox = new ArrayList<>();
  private final List<String> flagged = new ArrayList<>();

  void flag(String prefix) {
    for (String subject : Lists.newArrayList(inbox)) {
      if (subject.startsWith(prefix)) {
        flagged.add(subject);
      }
    }
  }

  public static String run() throws Exception {
    MailRooms room = new MailRooms();
    Collections.addAll(room.inbox, "x-ray", "memo", "x-mas");
    room.flag("x-");
    return room.flagged.toString();
  }
}
