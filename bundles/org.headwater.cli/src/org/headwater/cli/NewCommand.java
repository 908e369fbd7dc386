package org.headwater.cli;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.meta.Spelling;
import org.headwater.templates.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code headwater new}. */
@Command(name = "new", description = "Start a project from a template. With no arguments, list the templates.")
final class NewCommand extends Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "TEMPLATE", description = "Such as empty or island.")
    private @Nullable String id;

    @Parameters(index = "1", arity = "0..1", paramLabel = "DIR", description = "The folder of the new project.")
    private @Nullable Path folder;

    @Override
    public Integer call() throws InputException {
        List<Template> templates = Template.all();
        String wanted = id;
        if (wanted == null) {
            Terminal.table(
                    out(),
                    "ll",
                    templates.stream()
                            .map(template -> List.of(template.id(), template.title()))
                            .toList());
            return 0;
        }
        Template template = templates.stream()
                .filter(each -> each.id().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> badCall("there is no template \"" + wanted + "\""
                        + Spelling.hint(
                                wanted, templates.stream().map(Template::id).toList())));
        if (folder == null) {
            throw badCall("Missing required parameter: 'DIR'");
        }
        out().println("Created " + template.create(folder));
        out().println("To keep it in git and merge by element, run \"headwater git-setup\" in its folder.");
        return 0;
    }
}
