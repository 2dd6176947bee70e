/**
 * Reads data files ({@link org.gfamily.report.DataReader}), draws figures ({@link
 * org.gfamily.report.Figure}) and writes reports ({@link org.gfamily.report.Report}), just as the
 * commands do.
 *
 * <p>The messages are the commands' too. Where one advises a flag, such as {@code --status}, the
 * method of that name, here {@code withStatus}, does the same.
 */
@NullMarked
package org.gfamily.report;

import org.jspecify.annotations.NullMarked;
