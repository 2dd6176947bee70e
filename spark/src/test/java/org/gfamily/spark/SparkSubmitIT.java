package org.gfamily.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.launcher.JavaModuleOptions;
import org.gfamily.fit.Method;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;
import org.gfamily.study.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar to a cluster of two executor processes on the loopback address. */
class SparkSubmitIT {
  private static final Path JAR = Path.of("target/gfamily-spark.jar").toAbsolutePath();
  private static final Path SPARK_HOME = Path.of("target/spark-home").toAbsolutePath();

  @Test
  void executorsGiveTheLocalResultForAUsersModel(@TempDir Path folder) throws Exception {
    Model model =
        Catalogue.standard()
            .withDefinitions(
                """
                [generator.topp-leone]
                parameters = ["a > 0"]
                cdf = "(1 - (1 - G)^2)^a"
                """)
            .model("topp-leone(weibull)");
    Study study =
        Study.builder(model, 1.5, 2, 3)
            .sizes(40, 80)
            .replications(400)
            .methods(Method.MAXIMUM_LIKELIHOOD, Method.MAXIMUM_PRODUCT_OF_SPACINGS)
            .build();
    Path file = folder.resolve("study.json");
    StudyRunner.prepare(study, file);

    String log = submit(file, folder);

    assertThat(log).containsPattern("Finished task .*executor 0");
    assertThat(log).containsPattern("Finished task .*executor 1");
    assertThat(StudyResult.read(file)).isEqualTo(study.run());
  }

  @Test
  void theJarBringsNothingThatClashesWithSpark() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("org/gfamily/study/Job.class")
          .noneMatch(name -> name.matches("(org/matheclipse|com/(google|esoteric|fasterxml)).*"));
    }
  }

  /** Starts what the spark-submit script starts, and returns its log. */
  private static String submit(Path file, Path folder) throws IOException, InterruptedException {
    Files.writeString(SPARK_HOME.resolve("RELEASE"), "");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-cp", SPARK_HOME.resolve("jars") + "/*"));
    command.addAll(
        List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "spark.driver.host=127.0.0.1",
            "spark.ui.enabled=false",
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=300s")) {
      command.addAll(List.of("--conf", setting));
    }
    command.addAll(List.of(JAR.toString(), file.toString()));

    Path log = folder.resolve("spark.log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("SPARK_HOME", SPARK_HOME.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    Process spark = builder.start();
    try {
      assertThat(spark.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      spark.destroy();
    }
    assertThat(spark.exitValue()).as(Files.readString(log)).isZero();
    return Files.readString(log);
  }
}
