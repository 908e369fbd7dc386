package org.headwater.report.files;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.headwater.study.result.Figure;

/**
 * What an earlier run left of one study in an output folder.
 *
 * @param fingerprint of what it was computed from; empty if that is not known
 * @param summary its part of {@code results.json}; empty if the user has removed that file
 * @param section its part of the report, as HTML; empty likewise
 */
public record EarlierResult(
        String studyId, String folder, String fingerprint, Optional<Summary> summary, Optional<String> section) {
    /** Starts each warning that is about the keeping of a result, so that the next run can judge afresh. */
    public static final String KEPT = "Kept from an earlier run.";

    /** All that {@code results.json} holds of a study. */
    public record Summary(String studyId, List<Figure> figures, List<String> warnings) {}

    /** An earlier result that stays, with the reasons not to take it for current; none if it is current. */
    public record Kept(EarlierResult result, String title, List<String> cautions) {
        public String remark() {
            return KEPT + " "
                    + (cautions.isEmpty()
                            ? "Its values and data files have not changed since."
                            : String.join(" ", cautions));
        }

        public Optional<Summary> summary() {
            return result.summary()
                    .map(old -> new Summary(
                            old.studyId(),
                            old.figures(),
                            Stream.concat(
                                            cautions.isEmpty() ? Stream.empty() : Stream.of(remark()),
                                            old.warnings().stream().filter(warning -> !warning.startsWith(KEPT)))
                                    .toList()));
        }
    }
}
