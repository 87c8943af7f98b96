// kind: bug
// want: [ceo, cto, cfo, dev, intern]
// fix: exact
// about: a breadth-first worklist grows under a for-each; a snapshot would stop at the first level
import java.util.ArrayList;
import java.util.List;

public class OrgChartWalk {
  record Person(String name, List<Person> reports) {}

  static List<String> everyone(Person top) {
    List<Person> todo = new ArrayList<>();
    todo.add(top);
    List<String> names = new ArrayList<>();
    for (Person person : todo) {
      names.add(person.name());
      todo.addAll(person.reports());
    }
    return names;
  }

  public static String run() throws Exception {
    Person dev = new Person("dev", List.of(new Person("intern", List.of())));
    return everyone(
            new Person(
                "ceo", List.of(new Person("cto", List.of(dev)), new Person("cfo", List.of()))))
        .toString();
  }
}
