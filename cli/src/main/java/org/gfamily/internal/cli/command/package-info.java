/**
 * The commands. Each reads its arguments, calls the library, and builds one {@link
 * org.gfamily.internal.report.document.Document}:
 *
 * <pre>{@code
 * @Command(name = "median", header = "One line for the list of commands.",
 *     description = "More, if needed.", footer = "  gfamily median weibull --params 2,1")
 * public final class MedianCommand extends Subcommand {
 *   @Mixin private ModelOptions member;
 *   @Mixin private FormatOptions format;
 *   @Mixin private ReportOption report;
 *
 *   @Override
 *   protected ExitStatus run(Terminal terminal) {
 *     Model model = member.model(catalogue());
 *     double median = member.distribution(model).quantile(0.5);
 *     Table table = Table.builder("median", "The median")
 *         .column("model", "Model").column("median", "Median")
 *         .row(Cell.text(model.name()), Cell.number(median)).build();
 *     Document document = Document.builder("The median of " + model)
 *         .table(table).build(Json.object().put("median", median));
 *     format.print(document, terminal);
 *     report.write(document, terminal);
 *     return ExitStatus.DONE;
 *   }
 * }
 * }</pre>
 *
 * <p>The footer holds examples. Files that are read have the type {@code Path}, and files that are
 * written {@code OutputFile}, which keeps an output off an input. {@code System.out} and {@code
 * System.err} lead nowhere; use the terminal. Keep heavy classes out of fields and static
 * initializers, since {@code --help} creates every command.
 */
@NullMarked
package org.gfamily.internal.cli.command;

import org.jspecify.annotations.NullMarked;
