package org.gfamily.internal.papers.printed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.gfamily.data.Sample;
import org.gfamily.model.Catalogue;
import org.gfamily.verify.Claim;
import org.gfamily.verify.Claims;

/** The formulas and tables of one paper, and the data sets of all. */
public final class Transcript {
  /** Reads a number as text, which keeps its trailing zeros. */
  private static final JsonDeserializer<PrintedNumber> AS_PRINTED =
      (number, type, context) -> new PrintedNumber(number.getAsString());

  private static final Gson GSON =
      new GsonBuilder().registerTypeAdapter(PrintedNumber.class, AS_PRINTED).create();

  private final String paper;
  private final JsonObject tables;

  /** Reads the tables of the paper with this key. */
  public Transcript(String paper) {
    this.paper = paper;
    tables = GSON.fromJson(text(paper + ".json"), JsonObject.class);
  }

  /** Returns the data set with this name. */
  public static Sample sample(String name) {
    String column = text("data/" + name + ".csv");
    return Sample.of(column.lines().skip(1).mapToDouble(Double::parseDouble).toArray());
  }

  /** Returns the printed formulas. */
  public List<Claim> claims() {
    String file = paper + ".toml";
    return Claims.parse(text("claims/" + file), file, Catalogue.standard());
  }

  /** Returns the rows under a key; none if the paper has no such table. */
  public <T> List<T> rows(String key, Class<T> type) {
    return tables.has(key)
        ? tables.getAsJsonArray(key).asList().stream().map(row -> GSON.fromJson(row, type)).toList()
        : List.of();
  }

  private static String text(String name) {
    try {
      return Resources.toString(Resources.getResource(Transcript.class, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
