import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Has javac attribute the sources on standard input, and writes what it learned to facts.json. */
final class Main {
  private static final List<String> OPTIONS = List.of(
      "-proc:none", "-implicit:none", "-nowarn", "-Xmaxerrs", "1000000",
      // Missing libraries are usual, so go on after errors. Nothing later than attribution is needed.
      "-XDshould-stop.ifError=ATTR", "-XDshould-stop.ifNoError=ATTR");

  private Main() {}

  public static void main(String[] args) throws IOException {
    DataInputStream input = new DataInputStream(new BufferedInputStream(System.in));
    List<File> classPath = new ArrayList<>();
    for (int left = input.readInt(); left > 0; left--) {
      classPath.add(new File(readText(input)));
    }
    List<Source> sources = new ArrayList<>();
    for (int left = input.readInt(); left > 0; left--) {
      sources.add(new Source(sources.size(), readText(input), readText(input)));
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<File> nothing = List.of(Files.createDirectory(Path.of("empty")).toFile());
      files.setLocation(StandardLocation.CLASS_PATH, classPath);
      files.setLocation(StandardLocation.SOURCE_PATH, nothing);
      // Without a path of their own, javac would start plugins from the class path, even under -proc:none.
      files.setLocation(StandardLocation.ANNOTATION_PROCESSOR_PATH, nothing);
      DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
      JavacTask task = (JavacTask) compiler.getTask(null, files, errors, OPTIONS, null, sources);
      Files.writeString(Path.of("facts.json"), Json.write(describe(task, errors)));
    }
  }

  private static Json describe(JavacTask task, DiagnosticCollector<JavaFileObject> errors) throws IOException {
    Iterable<? extends CompilationUnitTree> units = task.parse();
    int syntaxErrors = errors.getDiagnostics().size();
    task.analyze();
    List<Json> problems = new ArrayList<>();
    int seen = 0;
    for (Diagnostic<? extends JavaFileObject> error : errors.getDiagnostics()) {
      String kind = seen++ < syntaxErrors ? "syntax" : Map.of(
          "compiler.err.duplicate.class", "duplicate",
          "compiler.err.error.reading.file", "library",
          "compiler.err.cant.access", "library").get(error.getCode());
      if (kind != null && error.getKind() == Diagnostic.Kind.ERROR) {
        problems.add(new Json().put("kind", kind).put("message", error.getMessage(Locale.ROOT))
            .put("at", error.getSource() == null ? null : Source.place(error.getSource(), error.getLineNumber())));
      }
    }
    Program program = new Program(task, units);
    return new Json().put("problems", problems).put("servletPaths", ServletPaths.find(program, units))
        .put("ropUses", RopUses.find(program, units)).put("classes", new ClassFacts(program).all());
  }

  private static String readText(DataInputStream input) throws IOException {
    return new String(input.readNBytes(input.readInt()), StandardCharsets.UTF_8);
  }
}
