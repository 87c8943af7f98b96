import java.util.List;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Compiles as an IDE does. Arguments: a source file, then javac's options. */
class PrintDiagnostics {
  public static void main(String[] arguments) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticListener<JavaFileObject> print =
        found ->
            System.out.println(
                found.getCode() + " " + found.getLineNumber() + " " + found.getPosition());
    List<String> options = List.of(arguments).subList(1, arguments.length);
    var sources = javac.getStandardFileManager(null, null, null).getJavaFileObjects(arguments[0]);
    javac.getTask(null, null, print, options, null, sources).call();
  }
}
