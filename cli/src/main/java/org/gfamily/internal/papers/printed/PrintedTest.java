package org.gfamily.internal.papers.printed;

/**
 * A likelihood-ratio test of a sub-model against the paper's own model.
 *
 * @param source the table in which it is printed
 * @param data the name of the data set
 * @param smaller the model of the null hypothesis
 * @param statistic twice the difference of the log-likelihoods
 * @param p the p-value
 */
public record PrintedTest(
    String source, String data, String smaller, PrintedNumber statistic, PrintedNumber p) {}
