package org.headwater.series.formats;

import java.util.ArrayList;
import java.util.List;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Heading;
import org.headwater.series.table.TableReader;
import org.osgi.service.component.annotations.Component;

/** SAM's wind resource files (.srw): names, units and heights above a year of rows with no time stamps. */
@Component
public final class SamWindReader implements SeriesReader {
    @Override
    public String format() {
        return "SAM wind resource";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return names(file) >= 0;
    }

    private static int names(SourceFile file) {
        return Preamble.firstRow(
                file,
                row -> row > 0
                        && file.cells(row).stream()
                                .allMatch(cell ->
                                        cell.matches("(?i)temp(erature)?|pres(sure)?|dir(ection)?|speed|velocity"))
                        && !file.isNumber(row + 1, 0)
                        && file.isNumber(row + 2, 0));
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int names = names(file);
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < file.cells(names).size(); column++) {
            double heightM = file.number(names + 2, column);
            if (!(heightM >= 0)) {
                throw new InputException(
                        file.path(), file.place(names + 2), "column " + (column + 1) + " has no height");
            }
            headings.add(new Heading(
                    file.cell(names, column) + " " + Decimals.format(heightM) + " m",
                    file.cell(names + 1, column),
                    heightM));
        }
        DataSet.Builder data = new TableReader(file, options)
                .from(names + 3)
                .headings(found -> headings)
                .read(format());
        int site = Preamble.firstRow(file, row -> row < names && file.cells(row).size() >= 8);
        double latitudeDeg = Preamble.number(file.cell(site, 5));
        double longitudeDeg = Preamble.number(file.cell(site, 6));
        if (Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180) {
            data.location(Location.of(latitudeDeg, longitudeDeg).withElevationM(Preamble.number(file.cell(site, 7))));
        }
        return data.build();
    }
}
