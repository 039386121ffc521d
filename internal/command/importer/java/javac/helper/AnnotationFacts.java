import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Describes annotations. In sources they are read as written, since javac drops those whose library is missing. */
final class AnnotationFacts {
  private final Program program;
  private final TypeFacts types;

  AnnotationFacts(Program program, TypeFacts types) {
    this.program = program;
    this.types = types;
  }

  boolean has(Element element, String name) {
    TreePath path = program.declarations.get(element);
    if (path != null) {
      return treesOn(path.getLeaf()).stream().anyMatch(tree -> Program.lastName(tree.getAnnotationType()).equals(name));
    }
    return element.getAnnotationMirrors().stream()
        .anyMatch(mirror -> mirror.getAnnotationType().asElement().getSimpleName().contentEquals(name));
  }

  List<Json> on(Element element) {
    List<Json> found = new ArrayList<>();
    TreePath path = program.declarations.get(element);
    if (path == null) {
      element.getAnnotationMirrors().forEach(mirror -> found.add(compiled(mirror)));
    } else {
      treesOn(path.getLeaf()).forEach(tree -> found.add(written(new TreePath(path, tree))));
    }
    return found;
  }

  private static List<? extends AnnotationTree> treesOn(Tree declaration) {
    if (declaration instanceof ClassTree) {
      return ((ClassTree) declaration).getModifiers().getAnnotations();
    } else if (declaration instanceof MethodTree) {
      return ((MethodTree) declaration).getModifiers().getAnnotations();
    } else if (declaration instanceof VariableTree) {
      return ((VariableTree) declaration).getModifiers().getAnnotations();
    }
    return ((PackageTree) declaration).getAnnotations();
  }

  private Json written(TreePath path) {
    AnnotationTree annotation = (AnnotationTree) path.getLeaf();
    Json attributes = new Json();
    for (ExpressionTree argument : annotation.getArguments()) {
      boolean named = argument instanceof AssignmentTree;
      ExpressionTree value = named ? ((AssignmentTree) argument).getExpression() : argument;
      List<Json> values = new ArrayList<>();
      for (Tree item : value instanceof NewArrayTree ? ((NewArrayTree) value).getInitializers() : List.of(value)) {
        values.add(writtenValue(new TreePath(path, item)));
      }
      attributes.put(named ? Program.lastName(((AssignmentTree) argument).getVariable()) : "value", values);
    }
    return new Json().put("name", qualifiedName(path)).put("attributes", attributes).put("at", program.place(path));
  }

  private String qualifiedName(TreePath path) {
    Tree type = ((AnnotationTree) path.getLeaf()).getAnnotationType();
    for (ImportTree imported : path.getCompilationUnit().getImports()) {
      if (Program.lastName(imported.getQualifiedIdentifier()).equals(type.toString())) {
        return imported.getQualifiedIdentifier().toString();
      }
    }
    return type.toString();
  }

  private Json writtenValue(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof AnnotationTree) {
      return new Json().put("annotation", written(path));
    } else if (Program.lastName(tree).equals("class")) {
      return new Json().put("type", types.written(new TreePath(path, ((MemberSelectTree) tree).getExpression())));
    }
    Object constant = Constants.of(program, path, Map.of());
    return constant == null ? new Json().put("symbol", tree.toString()) : new Json().put("text", constant.toString());
  }

  private Json compiled(AnnotationMirror mirror) {
    Json attributes = new Json();
    mirror.getElementValues().forEach((attribute, given) -> {
      List<Json> values = new ArrayList<>();
      for (Object item : given.getValue() instanceof List ? (List<?>) given.getValue() : List.of(given)) {
        values.add(compiledValue(((AnnotationValue) item).getValue()));
      }
      attributes.put(attribute.getSimpleName().toString(), values);
    });
    return new Json().put("name", mirror.getAnnotationType().toString()).put("attributes", attributes);
  }

  private Json compiledValue(Object value) {
    if (value instanceof AnnotationMirror) {
      return new Json().put("annotation", compiled((AnnotationMirror) value));
    } else if (value instanceof TypeMirror) {
      return new Json().put("type", types.of((TypeMirror) value));
    }
    return new Json().put(value instanceof VariableElement ? "symbol" : "text", value.toString());
  }
}
