// kind: clean
// want: MON WED
// about: EnumSet.copyOf puts the days in calendar order and drops repeats
import java.util.EnumSet;
import java.util.List;
import java.util.StringJoiner;

public class WeekdayLegend {
  enum Day { MON, TUE, WED }

  static String legend(List<Day> days) {
    if (days.isEmpty()) {
      return "";
    }
    StringJoiner out = new StringJoiner(" ");
    for (Day day : EnumSet.copyOf(days)) {
      out.add(day.name());
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return legend(List.of(Day.WED, Day.MON, Day.WED));
  }
}
