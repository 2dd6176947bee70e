package org.gfamily.internal.report.document;

import com.google.common.primitives.Doubles;
import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gfamily.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON object whose members keep their order. Numbers carry full precision, infinities
 * are the strings "Infinity" and "-Infinity", and NaN is null.
 */
public final class Json {
  private static final Json EMPTY = new Json(Map.of());

  private final Map<String, @Nullable Object> members;

  private Json(Map<String, @Nullable Object> members) {
    this.members = members;
  }

  /** Returns the object with no members. */
  public static Json object() {
    return EMPTY;
  }

  /**
   * Returns a new object with one more member. The value is null, a number, boolean, string, enum
   * (written in lower case), {@code Json} or {@code double[]}; or an optional, array, collection or
   * map of these.
   */
  public Json put(String name, @Nullable Object value) {
    Map<String, @Nullable Object> more = new LinkedHashMap<>(members);
    more.put(name, value);
    return new Json(Collections.unmodifiableMap(more));
  }

  /** Prints the object and a line break. */
  public void write(PrintWriter out) {
    JsonWriter writer = new JsonWriter(out);
    writer.setFormattingStyle(FormattingStyle.PRETTY);
    try {
      write(members, writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.print('\n');
  }

  private static void write(@Nullable Object value, JsonWriter writer) throws IOException {
    if (value instanceof Json object) {
      write(object.members, writer);
    } else if (value instanceof Map<?, ?> map) {
      writer.beginObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        write(member.getValue(), writer.name(String.valueOf(member.getKey())));
      }
      writer.endObject();
    } else if (value instanceof Collection<?> items) {
      writer.beginArray();
      for (Object item : items) {
        write(item, writer);
      }
      writer.endArray();
    } else if (value instanceof double[] numbers) {
      write(Doubles.asList(numbers), writer);
    } else if (value instanceof Object[] items) {
      write(Arrays.asList(items), writer);
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), writer);
    } else if (value instanceof OptionalDouble optional) {
      write(optional.orElse(Double.NaN), writer);
    } else {
      writeScalar(value, writer);
    }
  }

  private static void writeScalar(@Nullable Object value, JsonWriter writer) throws IOException {
    if (value == null || (value instanceof Double number && number.isNaN())) {
      writer.nullValue();
    } else if (value instanceof Double number && number.isInfinite()) {
      writer.value(number.toString());
    } else if (value instanceof Double number) {
      writer.jsonValue(Numbers.exact(number));
    } else if (value instanceof BigDecimal number) {
      writer.jsonValue(Numbers.write(number));
    } else if (value instanceof Number number) {
      writer.value(number);
    } else if (value instanceof Boolean truth) {
      writer.value(truth);
    } else if (value instanceof Enum<?> constant) {
      writer.value(constant.toString().toLowerCase(Locale.ROOT));
    } else if (value instanceof String text) {
      writer.value(text);
    } else {
      throw new IllegalArgumentException("no JSON form for " + value.getClass());
    }
  }
}
