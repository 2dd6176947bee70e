package org.gfamily;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a program may rely on in a class, a line for each fact. */
final class Signatures {
  private Signatures() {}

  static List<String> of(Class<?> type) {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    facts.add(type.isInterface() ? "is an interface" : "is a class");
    for (TypeToken<?> parent : TypeToken.of(type).getTypes()) {
      Class<?> raw = parent.getRawType();
      if (!raw.equals(type) && !raw.equals(Object.class) && isVisible(raw)) {
        facts.add("extends " + parent);
      }
    }
    if (type.isInterface() && !type.isSealed()) {
      // A further abstract method would break the classes that users have written.
      facts.add("is implemented by " + abstractMethods(type));
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add("new" + parameters(constructor));
    }
    for (Method method : type.getMethods()) {
      if (!method.isSynthetic() && isPromised(method)) {
        facts.add(
            modifier(method.getModifiers())
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + parameters(method));
      }
    }
    for (Field field : type.getFields()) {
      facts.add(
          modifier(field.getModifiers())
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
    return facts.stream()
        .map(
            fact ->
                (type.getName() + ": " + fact).replaceAll("org\\.gfamily\\.|java\\.lang\\.", ""))
        .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.getName().startsWith("org.gfamily.internal")
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  /** What is inherited from other libraries, or from Object, differs between their versions. */
  private static boolean isPromised(Method method) {
    return method.getDeclaringClass().getName().startsWith("org.gfamily")
        && !method.getName().matches("equals|hashCode|toString");
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(method -> method.getName() + parameters(method))
        .sorted()
        .toList();
  }

  private static String modifier(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String parameters(Executable executable) {
    return Stream.of(executable.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(joining(", ", "(", executable.isVarArgs() ? "...)" : ")"))
        + Stream.of(executable.getExceptionTypes())
            .map(thrown -> " throws " + thrown.getName())
            .collect(joining());
  }
}
