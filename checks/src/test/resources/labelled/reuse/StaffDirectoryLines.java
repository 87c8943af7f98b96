// kind: bug
// want: [Ann Lee, Bo Kim]
// fix: exact
// about: two record components of one element are each read from their own next()
import java.util.ArrayList;
import java.util.List;

public class StaffDirectoryLines {
  record Person(String first, String last) {}

  static List<String> names(List<Person> staff) {
    List<String> names = new ArrayList<>();
    for (var people = staff.iterator(); people.hasNext(); ) {
      names.add(String.format("%s %s", people.next().first(), people.next().last()));
    }
    return names;
  }

  public static String run() throws Exception {
    return names(List.of(new Person("Ann", "Lee"), new Person("Bo", "Kim"))).toString();
  }
}
