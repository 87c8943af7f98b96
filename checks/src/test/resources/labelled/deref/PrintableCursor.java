// kind: clean
// want: a@1;b@2;
// about: an iterator with its own toString is put into text
import java.util.Iterator;

public class PrintableCursor {
  static final class Cursor implements Iterator<String> {
    private final String[] tokens = {"a", "b"};
    private int position;

    @Override
    public boolean hasNext() {
      return position < tokens.length;
    }

    @Override
    public String next() {
      return tokens[position++];
    }

    @Override
    public String toString() {
      return "@" + position;
    }
  }

  public static String run() throws Exception {
    String trace = "";
    for (Cursor cursor = new Cursor(); cursor.hasNext(); ) {
      String token = cursor.next();
      trace += token + cursor + ";";
    }
    return trace;
  }
}
