package org.rarefault.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.rarefault.analysis.Report;
import org.rarefault.analysis.Result;

/** A report as one JSON object. Keys may be added; any other change needs a new schema number. */
final class JsonReport {
    private static final int SCHEMA = 1;

    private JsonReport() {}

    static String format(Report report) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject();
            json.name("schema").value(SCHEMA);
            json.name("model").value(report.model());
            json.name("seed").value(report.seed());
            strings(json.name("warnings"), report.warnings());
            strings(json.name("notes"), report.notes());
            json.name("results").beginArray();
            for (Result result : report.results()) {
                result(json, result);
            }
            json.endArray().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ascii(text.toString());
    }

    private static void result(JsonWriter json, Result result) throws IOException {
        json.beginObject();
        json.name("measure").value(result.measure().id());
        number(json.name("time"), result.time().orElse(Double.NaN));
        json.name("method").value(result.method().id());
        number(json.name("estimate"), result.estimate());
        number(json.name("lower"), result.lower());
        number(json.name("upper"), result.upper());
        number(json.name("confidence"), result.confidence());
        json.name("interval").value(result.interval().id());
        json.name("converged").value(result.converged());
        json.name("runs").value(result.runs());
        json.name("states").value(result.states());
        number(json.name("seconds"), result.seconds());
        json.endObject();
    }

    private static void strings(JsonWriter json, List<String> strings) throws IOException {
        json.beginArray();
        for (String string : strings) {
            json.value(string);
        }
        json.endArray();
    }

    private static void number(JsonWriter json, double value) throws IOException {
        if (Double.isNaN(value)) {
            json.nullValue();
        } else if (Double.isInfinite(value)) {
            json.value(Double.toString(value));
        } else {
            json.value(value);
        }
    }

    /** Escapes what is not ASCII, which occurs only in strings, so that the output is valid in any encoding. */
    private static String ascii(String json) {
        StringBuilder escaped = new StringBuilder();
        for (char c : json.toCharArray()) {
            escaped.append(c < 0x80 ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
        }
        return escaped.toString();
    }
}
