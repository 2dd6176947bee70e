package org.gfamily.internal.algebra.symja;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loads a copy of Symja for gfamily alone, from the application's own jars.
 *
 * <p>Symja keeps its limits, its functions and its rules in static fields, and retunes JAS and
 * Apfloat as it starts. Some of that can be chosen only once in the life of its classes, so no
 * saving and restoring could serve both gfamily and an application that uses Symja itself.
 *
 * <p>The copy includes Symja's libraries and this package, but for {@link Symja}, whose {@link
 * Symja.Tasks} is the only way in.
 */
final class PrivateLoader extends ClassLoader {
  private static final String BRIDGE = Symja.class.getPackageName() + ".";

  static {
    registerAsParallelCapable();
  }

  /** What is not copied. Objects of gfamily and of the libraries in its signatures cross over. */
  private final List<String> common =
      new ArrayList<>(
          List.of("java.", "org.gfamily.", "com.google.common.", "org.apache.commons.math3."));

  PrivateLoader() {
    super("gfamily-symja", Symja.class.getClassLoader());
    // Symja logs to the application's back end if there is one, and else to a mute copy.
    if (exists("META-INF/services/org.apache.logging.log4j.spi.Provider")) {
      common.add("org.apache.logging.log4j.");
    }
    if (exists("META-INF/services/org.slf4j.spi.SLF4JServiceProvider")
        || exists("org/slf4j/impl/StaticLoggerBinder.class")) {
      common.add("org.slf4j.");
    }
  }

  private boolean exists(String resource) {
    return getParent().getResource(resource) != null;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (isCommon(name)) {
      return getParent().loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  private boolean isCommon(String name) {
    if (name.startsWith(BRIDGE)) {
      return Stream.of(Symja.class, Symja.Tasks.class).anyMatch(c -> c.getName().equals(name));
    }
    return common.stream().anyMatch(name::startsWith);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    URL file = getParent().getResource(name.replace('.', '/') + ".class");
    // The JDK's own classes, such as those of javax, have the protocol jrt.
    if (file == null || file.getProtocol().equals("jrt")) {
      return getParent().loadClass(name);
    }
    try (InputStream stream = file.openStream()) {
      byte[] code = stream.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** Without the files of the folder "mute", the copies of Log4j and SLF4J complain on stderr. */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    URL mute = Symja.class.getResource("mute/" + name);
    return mute == null ? super.getResources(name) : Collections.enumeration(List.of(mute));
  }
}
