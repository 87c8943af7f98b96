// kind: bug
// want: removed 2
// fix: exact
// about: list obtained from an object of another file, which then changes it
import java.util.*;
import java.util.stream.*;

public class OtherFileRegistry {
  public static String run() {
    SessionRegistry registry = new SessionRegistry();
    List<String> sessions = registry.sessions();
    Stream<String> guests = sessions.stream().filter(s -> s.startsWith("guest"));
    registry.dropAll(guests.toList());
    return "removed " + guests.count();
  }
}
