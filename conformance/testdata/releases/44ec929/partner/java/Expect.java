import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;

/** Ways to check outcomes. They are inherited, since nothing can be imported from the default package. */
abstract class Expect {
  static void same(Object got, Object want) {
    if (!Objects.deepEquals(got, want)) {
      throw new AssertionError("got " + got + ", want " + want);
    }
  }

  static List<Object> list(Object... values) {
    return Arrays.asList(values);
  }

  static <E extends Exception> E raises(Class<E> kind, Callable<?> call) {
    try {
      call.call();
    } catch (Exception e) {
      if (kind.isInstance(e)) {
        return kind.cast(e);
      }
      throw new AssertionError("another exception than " + kind.getSimpleName() + " was thrown", e);
    }
    throw new AssertionError("no " + kind.getSimpleName() + " was thrown");
  }
}
