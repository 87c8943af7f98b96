// kind: clean
// want: [4, bad:x]
// about: the reassigned loop variable is read only in a catch block
import java.util.ArrayList;
import java.util.List;

public class FieldErrors {
  static List<String> parse(List<String> fields) {
    List<String> out = new ArrayList<>();
    for (String field : fields) {
      try {
        out.add(String.valueOf(Integer.parseInt(field = field.strip())));
      } catch (NumberFormatException e) {
        out.add("bad:" + field);
      }
    }
    return out;
  }

  public static String run() throws Exception {
    return parse(List.of(" 4", " x ")).toString();
  }
}
