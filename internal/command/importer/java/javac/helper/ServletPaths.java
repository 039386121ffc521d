import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the paths at which Spring Boot code registers Rop's servlet. */
final class ServletPaths {
  private ServletPaths() {}

  static List<Json> find(Program program, Iterable<? extends CompilationUnitTree> units) {
    List<Json> found = new ArrayList<>();
    TreePathScanner<Void, Void> finder = new TreePathScanner<>() {
      @Override
      public Void visitNewClass(NewClassTree tree, Void unused) {
        List<? extends Tree> arguments = tree.getArguments();
        if (Program.lastName(tree.getIdentifier()).equals("ServletRegistrationBean") && arguments.size() > 1
            && arguments.get(0).toString().matches("(?s).*[Rr]opServlet.*")) {
          Object path = Constants.of(program, new TreePath(getCurrentPath(), arguments.get(1)), Map.of());
          found.add(new Json().put("argument", path instanceof String ? path : null)
              .put("at", program.place(getCurrentPath())));
        }
        return super.visitNewClass(tree, unused);
      }
    };
    units.forEach(unit -> finder.scan(new TreePath(unit), null));
    return found;
  }
}
