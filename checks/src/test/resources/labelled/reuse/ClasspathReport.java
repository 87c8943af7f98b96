// kind: bug
// want: 2 jars: a.jar;b.jar;
// fix: exact
// about: Collections.list drains an Enumeration that a Java 6 loop then reads
import java.util.Collections;
import java.util.Enumeration;
import java.util.Vector;

public class ClasspathReport {
  private final Vector<String> entries = new Vector<String>();

  String describe() {
    Enumeration<String> names = entries.elements();
    StringBuffer text = new StringBuffer();
    text.append(Collections.list(names).size()).append(" jars: ");
    while (names.hasMoreElements()) {
      text.append(names.nextElement()).append(';');
    }
    return text.toString();
  }

  public static String run() throws Exception {
    ClasspathReport report = new ClasspathReport();
    report.entries.add("a.jar");
    report.entries.add("b.jar");
    return report.describe();
  }
}
