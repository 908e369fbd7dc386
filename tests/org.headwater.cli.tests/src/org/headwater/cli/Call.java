package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One call of the command line, with what it printed. */
record Call(int exitCode, String out, String err) {
    static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Commands.run(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Call(exitCode, out.toString(), err.toString());
    }

    JsonObject json() {
        assertEquals(0, exitCode, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    double figure(String study, String key) {
        return json().getAsJsonObject("studies")
                .getAsJsonObject(study)
                .getAsJsonObject("figures")
                .getAsJsonObject(key)
                .get("value")
                .getAsDouble();
    }
}
