package org.gfamily.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import org.apache.spark.api.java.JavaSparkContext;
import org.gfamily.study.Engine;
import org.junit.jupiter.api.Test;

/** Holds what this module has released. */
class ReleasedSignaturesTest {
  @Test
  void theEngineAndTheApplicationRemainPublic() throws NoSuchMethodException {
    assertThat(SparkEngine.class).isPublic().isAssignableTo(Engine.class);
    assertThat(SparkEngine.class.getConstructor(JavaSparkContext.class)).isNotNull();
    assertThat(Main.class).isPublic();
    assertThat(Modifier.isStatic(Main.class.getMethod("main", String[].class).getModifiers()))
        .isTrue();
  }
}
