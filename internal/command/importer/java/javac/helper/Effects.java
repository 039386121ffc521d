import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** Finds, in a method and all that it calls, the uses of the raw request and response, and the date patterns. */
final class Effects {
  private static final Set<String> WATCHED = Set.of(
      "getParamValue", "getAllParams", "getRawRequestObject", "getParameter", "getParameterMap",
      "getRawResponseObject", "setContentType");
  private static final int MAX_DEPTH = 40;

  private final Program program;
  private final Set<List<Object>> visited = new HashSet<>();
  private final List<Json> calls = new ArrayList<>();
  private final Set<String> patterns = new TreeSet<>();

  Effects(Program program) {
    this.program = program;
  }

  Json of(ExecutableElement method) {
    visit(method, Map.of(), 0);
    return new Json().put("calls", calls).put("patterns", patterns);
  }

  private void visit(Element declared, Map<Element, Object> given, int depth) {
    if (depth > MAX_DEPTH || !visited.add(List.of(declared, given))) {
      return;
    }
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree instanceof MethodInvocationTree) {
          call(new TreePath(getCurrentPath(), tree), given, depth);
        } else if (tree instanceof LiteralTree || tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
          value(new TreePath(getCurrentPath(), tree), depth);
        }
        return super.scan(tree, unused);
      }
    }.scan(program.declarations.get(declared), null);
  }

  private void call(TreePath path, Map<Element, Object> given, int depth) {
    List<Object> values = new ArrayList<>();
    for (Tree argument : ((MethodInvocationTree) path.getLeaf()).getArguments()) {
      values.add(Constants.of(program, new TreePath(path, argument), given));
    }
    String name = Program.lastName(path.getLeaf());
    if (WATCHED.contains(name)) {
      Object first = values.isEmpty() ? null : values.get(0);
      calls.add(new Json().put("name", name).put("argument", first instanceof String ? first : null)
          .put("at", program.place(path)));
      return;
    }
    for (ExecutableElement target : program.targets(path)) {
      Map<Element, Object> passed = new HashMap<>();
      for (int i = 0; i < values.size() && !target.isVarArgs(); i++) {
        // Only near the top, or a recursion that builds a text would never repeat itself.
        if (values.get(i) instanceof String && depth < 4) {
          passed.put(target.getParameters().get(i), values.get(i));
        }
      }
      visit(target, passed, depth + 1);
    }
  }

  private void value(TreePath path, int depth) {
    Object constant = Constants.of(program, path, Map.of());
    if (constant instanceof String && ((String) constant).contains("yy")) {
      patterns.add((String) constant);
    }
    Element element = program.trees.getElement(path);
    TreePath field = constant == null && element != null && element.getKind().isField()
        ? program.declarations.get(element) : null;
    if (field != null && ((VariableTree) field.getLeaf()).getInitializer() != null) {
      visit(element, Map.of(), depth + 1);
    }
  }
}
