/**
 * One description of a result, and its renderings: aligned text, JSON, CSV, Markdown, LaTeX and an
 * HTML page.
 *
 * <p>A command builds a {@link org.gfamily.internal.report.document.Document} from sentences,
 * formulas, figures and {@link org.gfamily.internal.report.document.Table}s of {@link
 * org.gfamily.internal.report.document.Cell}s. All text is given raw, and each rendering escapes
 * it. CSV holds exactly one table, with numbers at full precision; figures appear only on the page.
 */
@NullMarked
package org.gfamily.internal.report.document;

import org.jspecify.annotations.NullMarked;
