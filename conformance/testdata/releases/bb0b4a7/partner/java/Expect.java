import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Ways to check outcomes. They are inherited, since nothing can be imported from the default package. */
abstract class Expect {
  static void same(Object got, Object want) {
    if (!Objects.deepEquals(got, want)) {
      throw new AssertionError("got " + got + ", want " + want);
    }
  }

  @SafeVarargs
  static <T> void all(T want, T... results) {
    for (T result : results) {
      same(result, want);
    }
  }

  static List<Object> list(Object... values) {
    return Arrays.asList(values);
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static <E extends RuntimeException> E raises(Class<E> kind, Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      if (kind.isInstance(e)) {
        return kind.cast(e);
      }
      throw e;
    }
    throw new AssertionError("no " + kind.getSimpleName() + " was thrown");
  }
}
