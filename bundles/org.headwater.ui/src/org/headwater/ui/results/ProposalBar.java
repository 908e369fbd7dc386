package org.headwater.ui.results;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.headwater.drawing.Palette;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.ui.editor.StudyCommands;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;

/** Under a table: a button for each thing that its picked row can become. */
final class ProposalBar {
    private final Session session;
    private final Composite bar;
    private List<Proposal> offered = List.of();
    private int row = -1;

    ProposalBar(Composite parent, Session session) {
        this.session = session;
        bar = Controls.across(Controls.panel(parent, 1, 3));
        Controls.setShown(bar, false);
    }

    void show(Result result, String tableKey) {
        List<Proposal> next = result.proposals().stream()
                .filter(proposal -> proposal.tableKey().equals(tableKey)
                        && result.table(tableKey)
                                .filter(table -> table.rows() > 0)
                                .isPresent())
                .toList();
        row = session.pickIn(result)
                .filter(pick -> pick.tableKey().equals(tableKey))
                .map(Session.Pick::row)
                .orElse(0);
        if (!next.equals(offered)) {
            offered = next;
            Arrays.stream(bar.getChildren()).forEach(Control::dispose);
            ((GridLayout) bar.getLayout()).numColumns = next.size() + 1;
            Controls.wide(Controls.label(bar, "", Palette.MUTED));
            next.forEach(proposal -> Controls.button(
                    bar,
                    proposal.label(),
                    () -> bar.getDisplay()
                            .asyncExec(() -> StudyCommands.apply(session, bar.getShell(), proposal, row))));
            Controls.setShown(bar, !next.isEmpty());
            bar.getParent().layout(true, true);
        }
        if (!next.isEmpty()) {
            boolean picked = session.pickIn(result)
                    .filter(pick -> pick.tableKey().equals(tableKey))
                    .isPresent();
            Controls.setText(
                    (Label) bar.getChildren()[0],
                    picked ? "For the selected row:" : "For the first row, unless you select another:");
        }
    }
}
