package org.rarefault.studies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A row of a table of known values: suite, file, options of {@code analyze} and value, separated by tabs.
 *
 * @param file resolved against the folder of the table
 */
record Row(String suite, Path file, String options, String value) {
    static List<Row> read(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new Row(cells[0], table.resolveSibling(cells[1]), cells[2], cells[3]))
                .toList();
    }

    String name() {
        return file.getFileName().toString().replaceFirst("\\.[a-z]+$", "");
    }
}
