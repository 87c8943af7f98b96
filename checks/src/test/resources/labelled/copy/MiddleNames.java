// kind: waste
// want: Ann null Lee
// fix: exact
// about: String.join reads a collected list that holds a null
import java.util.List;
import java.util.stream.Collectors;

public class MiddleNames {
  record Person(String middle) {}

  static String line(List<Person> people) {
    return String.join(" ", people.stream().map(Person::middle).collect(Collectors.toList()));
  }

  public static String run() throws Exception {
    return line(List.of(new Person("Ann"), new Person(null), new Person("Lee")));
  }
}
