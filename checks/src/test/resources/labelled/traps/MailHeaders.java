// kind: bug
// want: To: a Cc: b
// fix: exact
// about: the second loop should walk the cc array
import java.util.Arrays;
import java.util.Iterator;

public class MailHeaders {
  static String headers(String[] to, String[] cc) {
    StringBuilder sb = new StringBuilder("To:");
    Iterator<String> it = Arrays.asList(to).iterator();
    while (it.hasNext()) sb.append(' ').append(it.next());
    if (cc.length > 0) {
      sb.append(" Cc:");
      while (it.hasNext()) sb.append(' ').append(it.next());
    }
    return sb.toString();
  }
  public static String run() throws Exception {
    return headers(new String[] {"a"}, new String[] {"b"});
  }
}
