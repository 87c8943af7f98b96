// kind: bug
// want: 1
// fix: exact
// about: the position of an Optional is cast to byte
import java.util.List;
import java.util.Optional;

public class GradeLetter {
  public static String run() throws Exception {
    List<String> palette = List.of("red", "blue");
    String out = "";
    for (Optional<String> pixel : List.of(Optional.of("blue"))) {
      byte code = (byte) palette.indexOf(pixel);
      out += code;
    }
    return out;
  }
}
