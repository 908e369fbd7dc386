package org.headwater.model.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.jspecify.annotations.Nullable;

/** The EMF resource of a model file, so that any EMF tool reads and writes it in our style. */
public final class ModelResource extends ResourceImpl {

    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)");

    private byte[] loadedBytes = new byte[0];
    private String loadedText = "";

    public ModelResource(URI uri) {
        super(uri);
    }

    public Project read(Path file, byte[] bytes) throws InputException {
        Project project = ModelReader.read(file, TagParser.parse(file, decode(bytes)));
        getContents().add(project);
        loadedBytes = bytes.clone();
        loadedText = TagPrinter.print(ModelWriter.write(project));
        return project;
    }

    /** Editors change the encoding and leave the declaration, so that counts only where the bytes are not UTF-8. */
    private static String decode(byte[] bytes) {
        TextDecoding decoding = TextDecoding.of(bytes, null);
        Matcher declared = DECLARED_ENCODING.matcher(decoding.text());
        boolean declares = decoding.guessed()
                && declared.find()
                && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF");
        return declares && Charset.isSupported(declared.group(1))
                ? new String(bytes, Charset.forName(declared.group(1)))
                : decoding.text();
    }

    /** A model that is as it was loaded gives the bytes that it came from, however they were laid out. */
    public byte[] bytes() {
        String text = text((Project) getContents().get(0));
        return text.equals(loadedText) ? loadedBytes.clone() : text.getBytes(StandardCharsets.UTF_8);
    }

    public static String text(Project project) {
        return TagPrinter.print(ModelWriter.write(project));
    }

    /** Other files, such as Sirius diagrams, refer to an element by its id, which outlasts edits and merges. */
    @Override
    public String getURIFragment(EObject object) {
        return object instanceof Element element && element.getId() != null && Ids.isWellFormed(element.getId())
                ? element.getId()
                : super.getURIFragment(object);
    }

    @Override
    protected @Nullable EObject getEObjectByID(String id) {
        return getContents().isEmpty()
                ? null
                : Contents.byId(getContents().get(0)).get(id);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        Path file = Path.of(getURI().lastSegment());
        try {
            read(file, UserFiles.read(file, in, ModelFiles.LIMIT_MEGABYTES));
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
    }
}
