package org.gfamily.spark;

import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.gfamily.error.InvalidInputException;
import org.gfamily.study.StudyResult;
import org.gfamily.study.StudyRunner;

/**
 * The application for {@code spark-submit}. It finishes the study in a file on the driver, which
 * {@code gfamily simulate --out FILE --prepare} wrote, and saves to that file as it goes.
 */
public final class Main {
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Takes the path of the study's file. */
  public static void main(String[] args) {
    try {
      if (args.length != 1) {
        throw new InvalidInputException("usage: spark-submit gfamily-spark.jar STUDY.json");
      }
      finish(Path.of(args[0]));
    } catch (InvalidInputException e) {
      System.err.println("gfamily: " + e.getMessage());
      System.exit(BAD_INPUT);
    }
  }

  private static void finish(Path file) {
    StudyResult saved = StudyResult.read(file);
    if (!saved.isComplete()) {
      SparkConf settings =
          new SparkConf()
              .setAppName("gfamily " + saved.study().model())
              .set("spark.serializer", JavaSerializer.class.getName());
      try (JavaSparkContext spark = new JavaSparkContext(settings)) {
        StudyRunner.on(new SparkEngine(spark)).savingTo(file).run(saved.study());
      }
    }
    System.err.println(file + " is complete; gfamily simulate prints it, with the same --out.");
  }
}
