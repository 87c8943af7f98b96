// kind: clean
// want: a+b
// about: lines are collected, the reader is closed by hand, and then they are joined
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;

public class ClosedTranscript {
  static String read(String text) throws IOException {
    BufferedReader reader = new BufferedReader(new StringReader(text));
    List<String> lines = reader.lines().toList();
    reader.close();
    return String.join("+", lines);
  }

  public static String run() throws Exception {
    return read("a\nb");
  }
}
