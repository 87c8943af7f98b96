import java.util.*;

class SessionRegistry {
  private final List<String> sessions = new ArrayList<>(List.of("guest1", "root", "guest2"));
  List<String> sessions() { return Collections.unmodifiableList(sessions); }
  void dropAll(List<String> ids) { sessions.removeAll(ids); }
}
