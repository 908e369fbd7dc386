package org.headwater.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headwater.drawing.Palette;
import org.headwater.model.Elements;
import org.headwater.model.project.Element;
import org.headwater.model.validation.Problem;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.SessionView;
import org.headwater.ui.widgets.Controls;

/** What validation finds, as the user edits. Choosing a problem leads to its element and field. */
public final class ProblemsView extends SessionView {
    @Override
    protected void fill(Composite parent, Session session) {
        Composite body = Controls.panel(parent, 1, 0);
        Label none = Controls.across(Controls.label(body, "\n   The model has no problems.", Palette.MUTED));
        org.eclipse.swt.widgets.Table table = Controls.named(
                Controls.filling(new org.eclipse.swt.widgets.Table(body, SWT.FULL_SELECTION)), "Problems");
        table.setHeaderVisible(true);
        List.of("Element", "Problem and remedy").forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
        table.addListener(SWT.Selection, event -> {
            Problem problem = (Problem) event.item.getData();
            session.select(List.of(owner(problem)), problem.feature());
        });
        Consumer<Session.Change> update = change -> {
            if (change == Session.Change.MODEL) {
                show(table, session.problems());
                Controls.setShown(none, session.problems().isEmpty());
                Controls.setShown(table, !session.problems().isEmpty());
                body.layout();
                setPartName(
                        session.problems().isEmpty()
                                ? "Problems"
                                : "Problems (" + session.problems().size() + ")");
            }
        };
        session.listen(table, update);
        update.accept(Session.Change.MODEL);
    }

    private static void show(org.eclipse.swt.widgets.Table table, List<Problem> problems) {
        table.setItemCount(problems.size());
        for (int row = 0; row < problems.size(); row++) {
            Problem problem = problems.get(row);
            TableItem item = table.getItem(row);
            item.setData(problem);
            item.setImage(Icons.of(problem.isError() ? "error" : "warning"));
            item.setText(new String[] {Elements.label(owner(problem)), problem.sentence()});
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }

    private static Element owner(Problem problem) {
        return problem.element() instanceof Element element ? element : Elements.project(problem.element());
    }
}
