package org.headwater.report.html;

import java.util.List;
import org.headwater.drawing.svg.Markup;

/** A page under construction. Text is escaped on the way in, so no caller can forget to. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    /** Only for markup that we wrote. */
    Html raw(String markup) {
        page.append(markup);
        return this;
    }

    Html text(String text) {
        return raw(Markup.escape(text));
    }

    /** @param tag a name, with any attributes after it */
    Html element(String tag, String text) {
        return inside(tag, () -> text(text));
    }

    Html inside(String tag, Runnable content) {
        raw("<" + tag + ">");
        content.run();
        int space = tag.indexOf(' ');
        return raw("</" + (space < 0 ? tag : tag.substring(0, space)) + ">");
    }

    Html list(String tag, List<String> items) {
        return inside(tag, () -> items.forEach(item -> element("li", item)));
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
