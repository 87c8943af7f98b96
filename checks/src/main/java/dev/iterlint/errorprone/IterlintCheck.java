package dev.iterlint.errorprone;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import dev.iterlint.engine.Engine;
import dev.iterlint.engine.Rule;
import dev.iterlint.output.help.Explain;
import dev.iterlint.syntax.SourceUnit;

/** Presents a rule to Error Prone as a check of the same name. */
public abstract class IterlintCheck extends BugChecker implements CompilationUnitTreeMatcher {
  /** A second name of every check, so that one flag or suppression covers them all. Public API. */
  public static final String ALL = "Iterlint";

  private static final long serialVersionUID = 1;

  private final transient Rule rule;

  protected IterlintCheck(Rule rule) {
    this.rule = rule;
  }

  public final Rule rule() {
    return rule;
  }

  @Override
  public final String linkUrl() {
    return Explain.command(rule.name());
  }

  @Override
  public final Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    // The checks share the analysis of a file, until the next file replaces it.
    Engine engine = state.context.get(Engine.class);
    if (engine == null || engine.unit().tree() != tree) {
      engine = new Engine(new SourceUnit(state));
      state.context.put(Engine.class, (Engine) null);
      state.context.put(Engine.class, engine);
    }
    Reporter reporter = new Reporter(this, engine.unit(), state);
    reporter.finished(engine.run(rule, reporter));
    return Description.NO_MATCH;
  }
}
