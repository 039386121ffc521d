import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Describes uses of types, and tells of each class that they name. */
final class TypeFacts {
  private final Program program;
  private final Consumer<TypeElement> named;

  TypeFacts(Program program, Consumer<TypeElement> named) {
    this.program = program;
    this.named = named;
  }

  static Json missing(String name) {
    return new Json().put("name", name).put("missing", true);
  }

  /** Describes a type as it is written, which keeps the name and arguments of one that javac can't find. */
  Json written(TreePath path) {
    Tree tree = path.getLeaf();
    List<Json> arguments = new ArrayList<>();
    if (tree instanceof ParameterizedTypeTree) {
      ParameterizedTypeTree generic = (ParameterizedTypeTree) tree;
      generic.getTypeArguments().forEach(argument -> arguments.add(written(new TreePath(path, argument))));
      return written(new TreePath(path, generic.getType())).put("args", arguments);
    } else if (tree instanceof ArrayTypeTree) {
      arguments.add(written(new TreePath(path, ((ArrayTypeTree) tree).getType())));
      return new Json().put("name", "[]").put("args", arguments);
    }
    TypeMirror type = program.trees.getTypeMirror(path);
    return type == null || type.getKind() == TypeKind.ERROR ? missing(Program.lastName(tree)) : of(type);
  }

  Json of(TypeMirror type) {
    return of(type, 0);
  }

  private Json of(TypeMirror type, int depth) {
    // A captured type may be bounded by itself.
    switch (type == null || depth > 12 ? TypeKind.OTHER : type.getKind()) {
      case ERROR:
        return missing(((DeclaredType) type).asElement().getSimpleName().toString());
      case DECLARED:
        TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
        if (element.getSimpleName().length() == 0) {
          return of(element.getSuperclass(), depth + 1);
        }
        named.accept(element);
        List<Json> arguments = new ArrayList<>();
        ((DeclaredType) type).getTypeArguments().forEach(argument -> arguments.add(of(argument, depth + 1)));
        return new Json().put("name", name(element)).put("args", arguments);
      case ARRAY:
        return new Json().put("name", "[]").put("args", List.of(of(((ArrayType) type).getComponentType(), depth + 1)));
      case WILDCARD:
        return of(((WildcardType) type).getExtendsBound(), depth + 1);
      case TYPEVAR:
        String variable = ((TypeVariable) type).asElement().getSimpleName().toString();
        if (variable.startsWith("<")) {
          return of(((TypeVariable) type).getUpperBound(), depth + 1);
        }
        return new Json().put("name", variable).put("variable", true);
      default:
        boolean plain = type != null && (type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID);
        return new Json().put("name", plain ? type.getKind().name().toLowerCase(Locale.ROOT) : "java.lang.Object");
    }
  }

  /** Returns a name that is unique even for a class inside a method. */
  String name(TypeElement element) {
    return program.elements.getBinaryName(element).toString();
  }
}
