import java.util.Set;

class Partners {
  static void dropPartner(Set<String> sessions, String id) {
    sessions.remove(String.valueOf((char) (id.charAt(0) + 1)));
  }
}
