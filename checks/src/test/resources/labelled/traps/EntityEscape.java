// kind: clean
// want: &#60;&#62;
// fix: exact
// about: write calls frame the code
import java.io.PrintWriter;
import java.io.StringWriter;

public class EntityEscape {
  public static String run() throws Exception {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    "<>".chars().forEach(c -> { out.write("&#"); out.print(c); out.write(';'); });
    out.flush();
    return text.toString();
  }
}
