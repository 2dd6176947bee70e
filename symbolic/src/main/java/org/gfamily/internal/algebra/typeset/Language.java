package org.gfamily.internal.algebra.typeset;

import java.util.List;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.formula.function.Notation;

/** What differs between the programming languages in which formulas are written out. */
public interface Language {
  /** Returns whether a variable cannot have this name. */
  boolean isReserved(String name);

  /** Returns the name of the function for a quantity of a model; both are identifiers. */
  String functionName(String model, String quantity);

  /** Returns how π is written. */
  String pi();

  /** Returns the sum of an array. */
  String sum(String array);

  /** Returns the pattern, for {@link String#format}, of a call. */
  String pattern(Notation function);

  /** Returns the pattern of an inverse cdf, or of a branch of Lambert's W. */
  String pattern(Abbreviation.Kind inverse);

  /** Returns what must precede this code: imports and helper functions. */
  String prelude(String code);

  /** Returns a whole function from its statements, which are not yet indented. */
  String function(String name, List<String> arguments, String comment, List<String> statements);

  /** Returns a statement that gives a variable the value of a formula. */
  String assignment(String variable, String formula);

  /** Returns the statements that make an argument ready for arithmetic on all its elements. */
  List<String> asArray(String argument);

  /** Returns the length of an array. */
  String length(String array);

  /** Returns the statements that end a function with a value. */
  List<String> result(String formula);

  /** Returns the statements that end a function with a vector, one formula for each name. */
  List<String> vector(List<String> names, List<String> formulas);

  /**
   * Returns the statements that end a function with minus a symmetric matrix, given its upper
   * triangle by rows.
   */
  List<String> negatedMatrix(List<String> names, List<String> formulas);
}
