// kind: clean
// want: {lobby=[bo]}
// about: the lists held in a map are all copy-on-write
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

public class ChatRooms {
  private final Map<String, List<String>> rooms = new HashMap<>();

  private List<String> members(String room) {
    return rooms.computeIfAbsent(room, name -> new CopyOnWriteArrayList<>());
  }

  void kickBots(String room) {
    List<String> members = members(room);
    for (String member : members) {
      if (member.startsWith("bot")) {
        members.remove(member);
      }
    }
  }

  public static String run() throws Exception {
    var chat = new ChatRooms();
    chat.members("lobby").addAll(List.of("bot1", "bot2", "bo"));
    chat.kickBots("lobby");
    return chat.rooms.toString();
  }
}
