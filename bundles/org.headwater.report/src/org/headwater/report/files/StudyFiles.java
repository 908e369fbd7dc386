package org.headwater.report.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;

/** Where a study's files lie within the output folder. The paths are valid on any system and, unescaped, in a link. */
public record StudyFiles(Result result, String folder) {
    private static final int LONGEST_NAME = 100;
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.-]|^\\.|\\.$");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    /** Gives each study its own folder, even where letter case is ignored, and none of the reserved names. */
    public static List<StudyFiles> of(List<Result> results, List<String> reserved) {
        Set<String> taken = new HashSet<>(reserved);
        List<StudyFiles> studies = new ArrayList<>();
        for (Result result : results) {
            String name = safe(result.studyId());
            String folder = name;
            for (int count = 2; !taken.add(folder.toLowerCase(Locale.ROOT)); count++) {
                folder = name + "-" + count;
            }
            studies.add(new StudyFiles(result, folder));
        }
        return studies;
    }

    public String table(Table table) {
        return csv(table.key());
    }

    public String figures() {
        return besideTables("figures");
    }

    public String columns() {
        return besideTables("columns");
    }

    /** No table's key has a hyphen. */
    private String besideTables(String name) {
        return csv(result.table(name).isPresent() ? "study-" + name : name);
    }

    private String csv(String name) {
        return folder + "/" + name + ".csv";
    }

    /** The folder that a study gets unless another has it. */
    public static String safe(String id) {
        String name = UNSAFE.matcher(id.substring(0, Math.min(id.length(), LONGEST_NAME)))
                .replaceAll("_");
        return name.isEmpty() || WINDOWS_DEVICE.matcher(name).matches() ? "_" + name : name;
    }
}
