/** The HTML report. Its page, styles and scripts are resources of this package. */
@NullMarked
package dev.oledemu.cli.output.report;

import org.jspecify.annotations.NullMarked;
