package org.headwater.report.html;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Marks each study's part of a report, so that a later run can carry it over. Users' text is escaped, so it cannot
 * look like these marks.
 */
public final class Sections {
    private static final Pattern SECTION = Pattern.compile(
            "<section id=\"([\\w.-]+)\"(?: data-study=\"([\\w.-]+)\" data-fingerprint=\"([^\"]*)\")?>(.*?)</section>",
            Pattern.DOTALL);
    private static final Pattern REMARK = Pattern.compile("<p class=\"kept[^\"]*\">[^<]*</p>");

    /** @param fingerprint empty if it is not known */
    public record Section(String studyId, String folder, String fingerprint, String html) {}

    private Sections() {}

    /** Without any remark that they were kept. */
    public static List<Section> in(String report) {
        return SECTION.matcher(report)
                .results()
                .map(match -> new Section(
                        Objects.toString(match.group(2), match.group(1)),
                        match.group(1),
                        Objects.toString(match.group(3), ""),
                        REMARK.matcher(match.group(4)).replaceFirst("")))
                .toList();
    }

    static void write(Html html, String studyId, String folder, String fingerprint, Runnable content) {
        html.raw("\n<section id=\"" + folder + "\" data-study=\"")
                .text(studyId)
                .raw("\" data-fingerprint=\"")
                .text(fingerprint)
                .raw("\">");
        content.run();
        html.raw("</section>");
    }

    /** Repeats a section, with the remark under its heading. */
    static void repeat(Html html, String section, String remark, boolean caution) {
        int afterHeading = section.indexOf("</h2>") + "</h2>".length();
        html.raw(section.substring(0, afterHeading))
                .element(caution ? "p class=\"kept warnings\"" : "p class=\"kept lead\"", remark)
                .raw(section.substring(afterHeading));
    }
}
