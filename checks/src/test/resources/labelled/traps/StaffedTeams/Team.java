import java.util.ArrayList;
import java.util.List;

public class Team {
  private final List<String> members = new ArrayList<>();
  List<String> getMembers() { return members; }
  boolean isVacant() { return members.isEmpty(); }
}
