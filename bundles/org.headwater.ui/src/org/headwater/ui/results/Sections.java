package org.headwater.ui.results;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.headwater.drawing.Palette;
import org.headwater.model.InputException;
import org.headwater.study.result.Chart;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Run;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** A list of a result's charts and tables, and the chosen one beside it. The choice outlasts a rerun. */
final class Sections {
    private final Session session;
    private final SashForm sash;
    private final Table list;
    private final Composite stack;
    private final Pair<ChartSheet> charts;
    private final Pair<TableSheet> tables;
    private final Text text;
    private final ProposalBar proposals;
    private Session.@Nullable Pick pick;
    private List<Section> sections = List.of();
    private String chosenKey = "";
    private @Nullable Run run;
    private @Nullable Run other;

    /** Two of a kind side by side, with captions; the second shows only in a comparison. */
    private record Pair<T>(Composite both, List<Label> captions, List<Control> controls, T first, T second) {
        static <T> Pair<T> of(Composite parent, Function<Composite, T> make, Function<T, Control> control) {
            Composite both = Controls.panel(parent, 2, 0);
            List<Label> captions = Stream.of(Palette.INK, Palette.ACCENT)
                    .map(colour -> Controls.wide(Controls.label(both, "", colour)))
                    .toList();
            T first = make.apply(both);
            T second = make.apply(both);
            return new Pair<>(
                    both,
                    captions,
                    List.of(Controls.filling(control.apply(first)), Controls.filling(control.apply(second))),
                    first,
                    second);
        }

        Control arranged(Run run, @Nullable Run other) {
            Controls.setText(captions.get(0), " " + run.label());
            Controls.setText(captions.get(1), other == null ? "" : " " + other.label());
            if (Controls.setShown(captions.get(0), other != null)
                    | Controls.setShown(captions.get(1), other != null)
                    | Controls.setShown(controls.get(1), other != null)) {
                both.layout();
            }
            return both;
        }
    }

    Sections(Composite parent, Session session) {
        this.session = session;
        sash = Controls.filling(new SashForm(parent, SWT.HORIZONTAL));
        list = Controls.named(new Table(sash, SWT.FULL_SELECTION), "Sections");
        Composite right = Controls.panel(sash, 1, 0);
        stack = Controls.filling(new Composite(right, SWT.NONE));
        proposals = new ProposalBar(right, session);
        stack.setLayout(new StackLayout());
        charts = Pair.of(stack, both -> new ChartSheet(both, true), sheet -> sheet);
        Controls.named(charts.first(), "Chart").lead(charts.second());
        charts.second().lead(charts.first());
        tables = Pair.of(stack, TableSheet::new, TableSheet::control);
        Controls.named(tables.first().control(), "Table");
        tables.first().onPick(row -> {
            if (run != null && chosen().key().startsWith("table:")) {
                session.pick(new Session.Pick(run.result(), chosen().key().substring("table:".length()), row));
            }
        });
        text = Controls.named(new Text(stack, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), "Notes");
        text.setBackground(SwtSurface.colour(Palette.PAPER));
        sash.addListener(SWT.Resize, event -> sash.setWeights(200, Math.max(200, sash.getSize().x - 200)));
        list.addListener(SWT.Selection, event -> {
            chosenKey = sections.get(list.indexOf((TableItem) event.item)).key();
            showChosen();
        });
    }

    Control control() {
        return sash;
    }

    void show(Run shown, @Nullable Run compared) {
        Session.Pick picked = session.pickIn(shown.result()).orElse(null);
        if (shown == run && compared == other && picked == pick) {
            return;
        }
        if (picked != null && picked != pick && !chosenKey.startsWith(Section.OF_ROW)) {
            chosenKey = "table:" + picked.tableKey();
        }
        pick = picked;
        if (compared != null && other == null) {
            chosenKey = Section.FIGURES;
        }
        run = shown;
        other = compared;
        sections = Section.of(shown.result(), compared == null ? null : compared.result());
        if (picked != null) {
            sections.addAll(
                    1 + sections.stream().map(Section::key).toList().indexOf("table:" + picked.tableKey()),
                    Section.of(picked));
        }
        list.setItemCount(sections.size());
        for (int i = 0; i < sections.size(); i++) {
            list.getItem(i).setText(sections.get(i).title());
            list.getItem(i).setImage(Icons.of(sections.get(i).icon()));
        }
        showChosen();
    }

    void choose(String key) {
        chosenKey = key;
        showChosen();
    }

    void offerExports(Menu menu) {
        if (run == null) {
            return;
        }
        Section section = chosen();
        String name = run.result().studyId() + "-" + section.key().replaceFirst(".*:", "");
        if (section.content() instanceof Chart) {
            for (String format : List.of("svg", "png")) {
                Controls.item(
                        menu,
                        "This chart as " + format.toUpperCase(Locale.ROOT) + "…",
                        () -> export(name + "." + format, charts.first()::export));
            }
        } else if (!(section.content() instanceof String)) {
            Controls.item(menu, "This table as CSV…", () -> export(name + ".csv", tables.first()::export));
        }
    }

    @FunctionalInterface
    private interface Exporter {
        void export(Path file) throws InputException;
    }

    private void export(String name, Exporter exporter) {
        Dialogs.save(sash.getShell(), "Export", session.folder().resolve(name))
                .ifPresent(file -> Dialogs.attempt(sash.getShell(), "Export", () -> exporter.export(file)));
    }

    private Section chosen() {
        return sections.stream()
                .filter(section -> section.key().equals(chosenKey))
                .findFirst()
                .orElse(sections.get(0));
    }

    private void showChosen() {
        Section section = chosen();
        list.select(sections.indexOf(section));
        Control top = text;
        Run beside = section.beside() == null ? null : other;
        if (section.content() instanceof Chart chart) {
            charts.second().show((Chart) section.beside());
            charts.first().show(chart);
            top = charts.arranged(requireNonNull(run), beside);
        } else if (section.content() instanceof org.headwater.study.result.Table table) {
            tables.first().show(table);
            tables.first().select(pick != null && section.key().equals("table:" + pick.tableKey()) ? pick.row() : -1);
            if (section.beside() instanceof org.headwater.study.result.Table second) {
                tables.second().show(second);
            }
            top = tables.arranged(requireNonNull(run), beside);
        } else {
            text.setText(section.content().toString());
        }
        boolean ofRow = pick != null && section.key().startsWith(Section.OF_ROW);
        proposals.show(
                requireNonNull(run).result(),
                ofRow ? requireNonNull(pick).tableKey() : section.key().replaceFirst("^table:", ""));
        ((StackLayout) stack.getLayout()).topControl = top;
        stack.layout();
    }
}
