package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@link Partner} among an application's own jars, with the keys of another tenant in its environment. */
@Timeout(120)
@EnabledIfSystemProperty(named = "old.jars", matches = ".+", disabledReason = "run make test-java")
class SurroundingsTest {
  private static final String WORKS = "{a=[1.50, \t]}, 1 sent";
  private static final String NOT_BUILT = "RefusedException in build, 0 sent";

  private static String run(String firstJars, String... args) throws IOException {
    ProcessBuilder partner = new ProcessBuilder(System.getProperty("java.home") + "/bin/java",
        "-XX:TieredStopAtLevel=1", "-cp", firstJars + System.getProperty("java.class.path"), Partner.class.getName());
    Collections.addAll(partner.command(), args);
    partner.environment().put("ROP_APP_KEY", "ann");
    partner.environment().put("ROP_APP_SECRET", "secretOfAnn");
    Process process = partner.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    return new String(Streams.readUpTo(process.getInputStream(), 4096), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "jackson-core-2.8.11 okhttp-3.12.13 okio-1.17.2, true",
    // This pair sends a request, and only then fails to link.
    "okhttp-3.12.13 okio-1.6.0, false",
    "okhttp-3.8.1 okio-1.17.2, false",
  })
  void oldLibrariesWorkOrFailBeforeAnythingIsSent(String names, boolean works) throws IOException {
    StringBuilder jars = new StringBuilder();
    for (String name : names.split(" ")) {
      File jar = new File(System.getProperty("old.jars"), name + ".jar");
      assertTrue(jar.isFile(), name);
      jars.append(jar).append(File.pathSeparator);
    }
    assertEquals(works ? WORKS : NOT_BUILT, run(jars.toString()));
  }

  @ParameterizedTest
  @CsvSource({"null, null, false", "ann, null, true", "null, secretOfAnn, true"})
  void environmentCompletesOnlyItsOwnCredentials(String appKey, String secret, boolean works) throws IOException {
    assertEquals(works ? WORKS : NOT_BUILT, run("", appKey, secret));
  }
}
