package org.headwater.series.table;

import org.headwater.series.DataColumn;
import org.headwater.series.TimeAxis;

/**
 * One of several series in a file, on its own time axis.
 *
 * @param sum the name of the sum that it is part of; its own name if there is none
 * @param export whether it is what a meter sent to the grid
 */
public record Strand(DataColumn column, TimeAxis axis, String sum, boolean export) {}
