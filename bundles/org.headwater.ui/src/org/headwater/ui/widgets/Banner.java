package org.headwater.ui.widgets;

import java.util.Arrays;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.headwater.drawing.Palette;
import org.headwater.ui.paint.SwtSurface;

/** A strip that says something without stopping the user, with buttons for what can be done about it. */
public final class Banner {
    /** One button. */
    public record Choice(String label, Runnable action) {}

    private final Composite strip;
    private String shown = "";

    public Banner(Composite parent) {
        strip = Controls.named(Controls.across(Controls.panel(parent, 1, 5)), "Banner");
        Controls.setShown(strip, false);
    }

    /** @param colour {@link Palette#WARNING} or another strong colour, which is paled for the background */
    public void show(String message, int colour, Choice... choices) {
        if (message.equals(shown)) {
            return;
        }
        shown = message;
        Arrays.stream(strip.getChildren()).forEach(Control::dispose);
        strip.setBackground(SwtSurface.colour(Palette.mix(Palette.PAPER, colour, 0.13)));
        ((GridLayout) strip.getLayout()).numColumns = 1 + choices.length;
        Controls.wide(Controls.label(strip, message, Palette.INK));
        for (Choice choice : choices) {
            Controls.button(strip, choice.label(), choice.action());
        }
        Controls.setShown(strip, !message.isEmpty());
        strip.getParent().layout(true, true);
    }

    public void hide() {
        show("", Palette.PAPER);
    }
}
