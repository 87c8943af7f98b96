// kind: clean
// want: 2 [a, b, a2, b2]
// about: an overridable hook that is empty here adds to the list in a subclass
import java.util.ArrayList;
import java.util.List;

public class ValidatorTemplate {
  static class Form {
    protected final List<String> fields = new ArrayList<>(List.of("a", "b"));

    protected void visited(String field) {}

    final int validate() {
      int checked = 0;
      for (String field : new ArrayList<>(fields)) {
        visited(field);
        checked++;
      }
      return checked;
    }
  }

  public static String run() throws Exception {
    Form form =
        new Form() {
          @Override
          protected void visited(String field) {
            fields.add(field + "2");
          }
        };
    return form.validate() + " " + form.fields;
  }
}
