// kind: bug
// want: [bo]
// fix: exact
// about: a synchronized block around the loop does not make removal from a Vector safe
import java.util.List;
import java.util.Vector;

public class LockedSessions {
  private final Vector<String> users = new Vector<>();

  void kickGuests() {
    synchronized (users) {
      for (String user : users) {
        if (user.startsWith("guest")) {
          users.removeElement(user);
        }
      }
    }
  }

  public static String run() throws Exception {
    LockedSessions room = new LockedSessions();
    room.users.addAll(List.of("guest1", "guest2", "bo"));
    room.kickGuests();
    return room.users.toString();
  }
}
