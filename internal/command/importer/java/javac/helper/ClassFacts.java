import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Describes each class in the sources, and each other class that those lead to. */
final class ClassFacts {
  private final Program program;
  private final TypeFacts types;
  private final AnnotationFacts annotations;
  private final List<TypeElement> queue = new ArrayList<>();
  private final Set<TypeElement> queued = new HashSet<>();

  ClassFacts(Program program) {
    this.program = program;
    types = new TypeFacts(program, this::enqueue);
    annotations = new AnnotationFacts(program, types);
  }

  private void enqueue(TypeElement element) {
    if (element.asType().getKind() == TypeKind.DECLARED && queued.add(element)) {
      queue.add(element);
    }
  }

  List<Json> all() {
    for (Element element : program.declarations.keySet()) {
      if (element instanceof TypeElement && element.getSimpleName().length() > 0) {
        enqueue((TypeElement) element);
      }
    }
    List<Json> described = new ArrayList<>();
    while (described.size() < queue.size()) {
      described.add(describe(queue.get(described.size())));
    }
    return described;
  }

  private Json describe(TypeElement element) {
    List<String> variables = new ArrayList<>();
    element.getTypeParameters().forEach(variable -> variables.add(variable.getSimpleName().toString()));
    Json facts = declaration(element).put("name", types.name(element)).put("variables", variables)
        .put("package", annotations.on(program.elements.getPackageOf(element)));
    addSupertypes(element, facts);
    boolean platform = types.name(element).matches("javax?\\..*");
    List<Json> members = new ArrayList<>();
    for (Element member : element.getEnclosedElements()) {
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        members.add(declaration(member));
      } else if (!platform && member.getKind() == ElementKind.FIELD) {
        members.add(field(member));
      } else if (!platform && member instanceof ExecutableElement) {
        if (((ExecutableElement) member).getParameters().size() <= 1) {
          members.add(method((ExecutableElement) member));
        }
      }
    }
    return facts.put("members", members).put("platform", platform)
        .put("assigned", Construction.assignedFields(program, element));
  }

  private void addSupertypes(TypeElement element, Json facts) {
    TreePath path = program.declarations.get(element);
    List<Json> interfaces = new ArrayList<>();
    if (path != null) {
      ClassTree tree = (ClassTree) path.getLeaf();
      tree.getImplementsClause().forEach(type -> interfaces.add(types.written(new TreePath(path, type))));
      if (tree.getExtendsClause() != null) {
        facts.put("super", types.written(new TreePath(path, tree.getExtendsClause())));
      }
    } else {
      element.getInterfaces().forEach(type -> interfaces.add(types.of(type)));
      if (element.getSuperclass().getKind() != TypeKind.NONE) {
        facts.put("super", types.of(element.getSuperclass()));
      }
    }
    facts.put("interfaces", interfaces);
  }

  private Json declaration(Element element) {
    TreePath path = program.declarations.get(element);
    Json facts = new Json().put("name", element.getSimpleName()).put("at", program.place(path))
        .put("kind", element.getKind().name().toLowerCase(Locale.ROOT)).put("annotations", annotations.on(element))
        .put("doc", path == null ? null : program.trees.getDocComment(path));
    element.getModifiers().forEach(modifier -> facts.put(modifier.toString(), true));
    return facts;
  }

  private Json field(Element field) {
    Json facts = declaration(field).put("type", typeOf(field));
    TreePath path = program.declarations.get(field);
    Tree initial = path == null ? null : ((VariableTree) path.getLeaf()).getInitializer();
    if (initial != null && initial.getKind() != Tree.Kind.NULL_LITERAL) {
      Object constant = Constants.of(program, new TreePath(path, initial), Map.of());
      facts.put("initialized", true).put("initial", constant == null ? null : constant.toString());
    }
    return facts;
  }

  private Json typeOf(Element variable) {
    TreePath path = program.declarations.get(variable);
    Tree type = path == null ? null : ((VariableTree) path.getLeaf()).getType();
    return type == null ? types.of(variable.asType()) : types.written(new TreePath(path, type));
  }

  private Json method(ExecutableElement method) {
    TreePath path = program.declarations.get(method);
    Tree result = path == null ? null : ((MethodTree) path.getLeaf()).getReturnType();
    Json facts = declaration(method)
        .put("type", result == null ? types.of(method.getReturnType()) : types.written(new TreePath(path, result)))
        .put("parameter", method.getParameters().isEmpty() ? null : typeOf(method.getParameters().get(0)));
    if (program.hasBody(method)) {
      facts.put("returnedField", returnedField(((MethodTree) path.getLeaf()).getBody().getStatements()));
    }
    if (program.hasBody(method) && (method.getSimpleName().contentEquals("convert")
        || isService(method, method.getEnclosingElement().asType()))) {
      facts.put("returns", new Returns(program, types).of(method)).put("effects", new Effects(program).of(method));
    }
    return facts;
  }

  private static String returnedField(List<? extends Tree> body) {
    boolean onlyReturns = body.size() == 1 && body.get(0) instanceof ReturnTree;
    Tree result = onlyReturns ? ((ReturnTree) body.get(0)).getExpression() : null;
    return result == null || result.getKind() == Tree.Kind.METHOD_INVOCATION ? null : Program.lastName(result);
  }

  private boolean isService(ExecutableElement method, TypeMirror owner) {
    if (owner.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement element = (TypeElement) program.types.asElement(owner);
    for (Element member : element.getEnclosedElements()) {
      if (member.getSimpleName().equals(method.getSimpleName()) && annotations.has(member, "ServiceMethod")) {
        return true;
      }
    }
    return isService(method, element.getSuperclass())
        || element.getInterfaces().stream().anyMatch(type -> isService(method, type));
  }
}
