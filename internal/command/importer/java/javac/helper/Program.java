import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The attributed sources, and where each thing is declared in them. */
final class Program {
  final Trees trees;
  final Elements elements;
  final Types types;
  final Map<Element, TreePath> declarations = new LinkedHashMap<>();
  private final Map<String, List<ExecutableElement>> bodiesByName = new HashMap<>();

  Program(JavacTask task, Iterable<? extends CompilationUnitTree> units) {
    trees = Trees.instance(task);
    elements = task.getElements();
    types = task.getTypes();
    TreePathScanner<Void, Void> indexer = new TreePathScanner<>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree) {
          index(new TreePath(getCurrentPath(), tree));
        } else if (tree instanceof PackageTree && !((PackageTree) tree).getAnnotations().isEmpty()) {
          index(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, unused);
      }
    };
    units.forEach(unit -> indexer.scan(new TreePath(unit), null));
  }

  private void index(TreePath path) {
    Element element = trees.getElement(path);
    if (element != null && declarations.putIfAbsent(element, path) == null && hasBody(element)) {
      bodiesByName.computeIfAbsent(element.getSimpleName().toString(), name -> new ArrayList<>())
          .add((ExecutableElement) element);
    }
  }

  boolean hasBody(Element method) {
    TreePath path = declarations.get(method);
    return path != null && path.getLeaf() instanceof MethodTree && ((MethodTree) path.getLeaf()).getBody() != null;
  }

  /** Returns the methods in the sources that a call may run. */
  List<ExecutableElement> targets(TreePath call) {
    Element called = trees.getElement(new TreePath(call, ((MethodInvocationTree) call.getLeaf()).getMethodSelect()));
    List<ExecutableElement> found = new ArrayList<>();
    if (called instanceof ExecutableElement && declarations.containsKey(called)) {
      for (ExecutableElement method : bodiesByName.getOrDefault(called.getSimpleName().toString(), List.of())) {
        TypeElement owner = (TypeElement) method.getEnclosingElement();
        if (method.equals(called) || elements.overrides(method, (ExecutableElement) called, owner)) {
          found.add(method);
        }
      }
    }
    return found;
  }

  Json place(TreePath path) {
    if (path == null) {
      return null;
    }
    CompilationUnitTree unit = path.getCompilationUnit();
    long start = trees.getSourcePositions().getStartPosition(unit, path.getLeaf());
    return Source.place(unit.getSourceFile(), start < 0 ? 1 : unit.getLineMap().getLineNumber(start));
  }

  /** Returns the last name of a type, a variable or a call as it is written, which needs no library. */
  static String lastName(Tree tree) {
    if (tree instanceof MethodInvocationTree) {
      return lastName(((MethodInvocationTree) tree).getMethodSelect());
    } else if (tree instanceof ParameterizedTypeTree) {
      return lastName(((ParameterizedTypeTree) tree).getType());
    } else if (tree instanceof MemberSelectTree) {
      return ((MemberSelectTree) tree).getIdentifier().toString();
    }
    return tree instanceof IdentifierTree ? ((IdentifierTree) tree).getName().toString() : "";
  }
}
