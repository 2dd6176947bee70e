package org.gfamily.internal.numeric.kernel;

import java.util.Optional;

/** Finds the incubating Vector API, which a JVM leaves out unless it is asked for it. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /**
   * Returns the vector loops if the JVM was given {@code --add-modules jdk.incubator.vector}, or if
   * {@code java.base/jdk.internal.module} is exported to this code. The second way loads the module
   * only now, and without the warning that the first prints at every start.
   */
  static Optional<Loops> loops() {
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      return Optional.of(
          Class.forName(VectorModule.class.getPackageName() + ".VectorLoops")
              .asSubclass(Loops.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }
}
