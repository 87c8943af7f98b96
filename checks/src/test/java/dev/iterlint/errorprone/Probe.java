package dev.iterlint.errorprone;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.BugPattern;
import com.google.errorprone.BugPattern.SeverityLevel;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.Tree;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.function.Consumer;

/**
 * A check that does what the sample's calls ask for: {@code bad()} is a finding whose fix calls
 * {@code good()}, {@code crash()} throws, {@code huge()} meets a limit, and so on.
 */
@BugPattern(summary = "Reports on request", severity = SeverityLevel.WARNING)
public final class Probe extends IterlintCheck {
  private static final long serialVersionUID = 1;

  /** The same under another name, for what must happen once per check or once for all. */
  @BugPattern(summary = "Reports on request too", severity = SeverityLevel.WARNING)
  public static final class SecondProbe extends IterlintCheck {
    private static final long serialVersionUID = 1;

    public SecondProbe() {
      super(new OnRequest("SecondProbe"));
    }
  }

  public Probe() {
    super(new OnRequest("Probe"));
  }

  private static final class OnRequest extends Rule {
    OnRequest(String name) {
      super(name, "Reports on request");
    }

    @Override
    public List<Place> candidates(SourceUnit unit) {
      if (unit.text().contains("// crash early")) {
        throw new StackOverflowError();
      }
      return unit.index()
          .callsNamed(
              List.of(
                  "bad",
                  "doubtful",
                  "crash",
                  "huge",
                  "needsImport",
                  "dropsImport",
                  "twoEdits",
                  "newLine",
                  "accented"));
    }

    @Override
    public void inspect(Place place, Consumer<Finding> findings) {
      SourceUnit unit = place.unit();
      Call call = requireNonNull(Call.at(place));
      FixBuilder fix = new FixBuilder(place);
      Tree tree = place.tree();
      switch (call.name()) {
        case "crash" -> throw new IllegalStateException("on\nrequest");
        case "huge" -> throw new AnalysisLimitException(place.body(), "too many steps");
        case "needsImport" -> fix.replace(tree, "good(new " + fix.type("java.util.BitSet") + "())");
        case "accented" -> fix.replace(tree, "good(\"é\")");
        case "newLine" -> fix.insertAfter(place.up(), "good();");
        case "twoEdits" -> {
          // Every such call in a method also wants to change that method's first statement.
          Tree first = ((BlockTree) place.body().code().tree()).getStatements().get(0);
          fix.replace(first, "good(" + unit.line(tree) + ");").replace(tree, "good()");
        }
        default -> fix.replace(tree, "good()");
      }
      findings.accept(
          Finding.at(place, "found " + call.name())
              .withFix(fix.build("Call good", Grade.sureIf(!call.isNamed("doubtful")))));
    }
  }
}
