// kind: bug
// want: 1
// fix: exact
// about: a helper of the file returns null for no record
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class ManagerCheck {
  record Person(String name, int age) {}
  static Person find(List<Person> people, int age) {
    for (Person person : people) {
      if (person.age() == age) {
        return person;
      }
    }
    return null;
  }
  static int count(List<Person> people, int[] ages, Set<String> invited) {
    int n = 0;
    for (int age : ages) {
      if (invited.contains(find(people, age))) {
        n++;
      }
    }
    return n;
  }
  public static String run() throws Exception {
    return "" + count(List.of(new Person("ann", 30)), new int[] {30, 40}, new HashSet<>(List.of("ann")));
  }
}
