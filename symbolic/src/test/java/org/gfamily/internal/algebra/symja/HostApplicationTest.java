package org.gfamily.internal.algebra.symja;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import edu.jas.kern.ComputerThreads;
import edu.jas.kern.JASConfig;
import edu.jas.kern.PreemptStatus;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apfloat.ApfloatContext;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.parser.client.ParserConfig;

/** What a new JVM sees of gfamily's use of Symja: the answers, and nothing else. */
class HostApplicationTest {
  /** The host's own Log4j and SLF4J have no back end, and would say so once it starts Symja. */
  private static final List<String> QUIET_HOST =
      List.of(
          "-Dslf4j.internal.verbosity=ERROR",
          "-Dlog4j2.statusLoggerLevel=OFF",
          "-Dlog4j2.simplelogLevel=OFF");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void startsInSilenceAndRunsNoFileOfTheWorkingFolder(boolean inTheProgram) throws Exception {
    for (String name : List.of(".\\Autoload", ".\\AutoloadSymja")) {
      Files.writeString(
          Files.createDirectory(folder.resolve(name)).resolve("a.m"), "Print[\"loaded\"]");
    }
    // The program brings its own back ends for logging.
    Stream<String> flags =
        inTheProgram
            ? Stream.concat(QUIET_HOST.stream(), Stream.of("-Dorg.gfamily.internal.soleUser=true"))
            : Stream.empty();
    assertThat(run(flags.toList(), "factor")).containsExactly("2*a");
  }

  @Test
  void aHostThatStartsSymjaLaterFindsItUntouched() throws Exception {
    // Both numbers are past the limits of gfamily's Symja, which has no URLFetch.
    assertThat(run(QUIET_HOST, "remember", "factor", "compare", "evaluate"))
        .containsExactly("2*a", "changed: []", "{30000,200001} URLFetch: true");
  }

  @Test
  void aHostThatStartedSymjaBeforeKeepsItsSettingsAndGfamilyItsOwn() throws Exception {
    assertThat(run(QUIET_HOST, "evaluate", "redefine", "remember", "meanwhile", "limit", "compare"))
        .containsExactly(
            "{30000,200001} URLFetch: true",
            "2*a",
            "past the limit of size: Optional.empty",
            "changed: []");
  }

  private List<String> run(List<String> flags, String... steps)
      throws IOException, InterruptedException {
    List<String> command =
        Stream.of(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                flags,
                List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")),
                List.of(Host.class.getName()),
                List.of(steps))
            .flatMap(List::stream)
            .toList();
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().filter(line -> !line.startsWith("Picked up")).toList();
  }

  /** An application that uses both gfamily and Symja, in the steps that its arguments name. */
  static final class Host {
    public static void main(String[] steps) throws IllegalAccessException {
      Map<String, String> before = Map.of();
      for (String step : steps) {
        switch (step) {
          case "factor" -> printFactors();
          case "evaluate" -> System.out.println(evaluate());
          case "redefine" -> F.Factor.setEvaluator(F.Hold.getEvaluator());
          case "limit" ->
              System.out.println("past the limit of size: " + factor("a*(3^1000)^1000"));
          case "meanwhile" -> {
            CompletableFuture<Void> gfamily = CompletableFuture.runAsync(Host::printFactors);
            do {
              assertThat(F.eval(F.Length(F.Range(F.ZZ(30_000))))).hasToString("30000");
            } while (!gfamily.isDone());
            gfamily.join();
          }
          case "remember" -> before = globalState();
          default -> {
            Map<String, String> after = globalState();
            System.out.println(
                "changed: " + Sets.symmetricDifference(before.entrySet(), after.entrySet()));
          }
        }
      }
    }

    private static void printFactors() {
      factor("1/0").ifPresent(System.out::println);
      factor("a + a").ifPresent(System.out::println);
    }

    private static Optional<Expr> factor(String formula) {
      return Symja.within(Duration.ofSeconds(20)).factor(FormulaParser.parse(formula, Set.of("a")));
    }

    private static String evaluate() {
      // The host's choice, which spares the test the seconds that loading Integrate's rules takes.
      Config.JAS_NO_THREADS = true;
      return new ExprEvaluator().eval("{Length(Range(30000)), BitLength(2^200000)}")
          + " URLFetch: "
          + F.URLFetch.getEvaluator().getClass().getName().endsWith("URLFetch");
    }

    private static Map<String, String> globalState() throws IllegalAccessException {
      Map<String, String> state = new TreeMap<>();
      for (Class<?> settings :
          List.of(Config.class, ParserConfig.class, JASConfig.class, ComputerThreads.class)) {
        for (Field field : settings.getFields()) {
          if (Modifier.isStatic(field.getModifiers())) {
            state.put(field.toString(), String.valueOf(field.get(null)));
          }
        }
      }
      // Before the properties: the JDK sets user.timezone when anyone first asks for the zone.
      state.put("zone", TimeZone.getDefault().getID());
      state.put("preemption", "" + PreemptStatus.isAllowed());
      ApfloatContext.getContext()
          .getProperties()
          .forEach((k, v) -> state.put("apfloat " + k, "" + v));
      System.getProperties().forEach((k, v) -> state.put("property " + k, "" + v));
      state.put("streams", System.out + " " + System.err);
      state.put("locale", Locale.getDefault().toString());
      state.put("loader", "" + Thread.currentThread().getContextClassLoader());
      return state;
    }
  }
}
