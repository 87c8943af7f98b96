// kind: clean
// want: bad [a, b, c]
// about: the throw after the removal is caught outside the loop
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

public class PoisonMessage {

  public static String run() throws Exception {
    List<String> inbox = new ArrayList<>(List.of("a", "bad", "b", "c"));
    try {
      for (String message : inbox) {
        if (message.equals("bad")) {
          inbox.remove(message);
          throw new IOException(message);
        }
      }
      return "ok";
    } catch (IOException e) {
      return e.getMessage() + " " + inbox;
    }
  }
}
