package org.rarefault.dft;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.xtext.parser.IParseResult;
import org.rarefault.dft.problems.IssueCodes;
import org.rarefault.dft.problems.Lines;
import org.rarefault.dft.problems.Problem;
import org.rarefault.dft.problems.Problem.Severity;
import org.rarefault.dft.scoping.NameIndex;
import org.rarefault.dft.syntax.BoundedLexer;
import org.rarefault.dft.syntax.SyntaxErrors;
import org.rarefault.dft.syntax.TextDecoder;
import org.rarefault.dft.syntax.TreeReader;
import org.rarefault.dft.validation.Checks;
import org.rarefault.dft.validation.Places;
import org.rarefault.model.Dialect;
import org.rarefault.model.FaultTree;
import org.rarefault.model.FaultTreeFactory;

/**
 * A .dft file that has been read. Whatever is wrong with it, even that it does not exist, is one of its problems.
 * Several threads may use one instance as long as none changes the tree.
 */
public final class DftFile {
    private final String name;
    private final Lines lines;
    private final FaultTree tree;
    private final List<Problem> readingProblems;

    private DftFile(String name, Lines lines, FaultTree tree, List<Problem> readingProblems) {
        this.name = name;
        this.lines = lines;
        this.tree = tree;
        this.readingProblems = readingProblems;
    }

    public static DftFile read(Path path) {
        try (InputStream stream = Files.newInputStream(path)) {
            return parse(path.toString(), TextDecoder.read(stream));
        } catch (IOException e) {
            String message = "the file cannot be read: " + reason(path, e);
            String code = e instanceof TextDecoder.TooLarge ? IssueCodes.LIMIT : IssueCodes.UNREADABLE;
            return new DftFile(
                    path.toString(),
                    new Lines(""),
                    emptyTree(),
                    List.of(new Problem(1, 1, Severity.ERROR, code, message)));
        }
    }

    private static String reason(Path path, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return Files.isDirectory(path) ? "it is a folder" : String.valueOf(failure.getMessage());
    }

    public static DftFile parse(String fileName, String text) {
        Lines lines = new Lines(text);
        OptionalInt excess = BoundedLexer.excessStatement(text);
        if (excess.isPresent()) {
            String message = "a file is limited to " + BoundedLexer.MAX_STATEMENTS + " statements";
            return new DftFile(
                    fileName,
                    lines,
                    emptyTree(),
                    List.of(at(lines, excess.getAsInt(), Severity.ERROR, IssueCodes.LIMIT, message)));
        }
        IParseResult result = TreeReader.parse(text);
        List<Problem> errors = SyntaxErrors.of(result).stream()
                .map(error -> at(lines, error.offset(), Severity.ERROR, error.code(), error.message()))
                .toList();
        if (errors.isEmpty() && result.getRootASTElement() instanceof FaultTree tree) {
            TreeReader.link(tree);
            return new DftFile(fileName, lines, tree, errors);
        }
        return new DftFile(fileName, lines, emptyTree(), errors);
    }

    private static FaultTree emptyTree() {
        return FaultTreeFactory.eINSTANCE.createFaultTree();
    }

    private static Problem at(Lines lines, int offset, Severity severity, String code, String message) {
        return new Problem(lines.line(offset), lines.column(offset), severity, code, message);
    }

    /** The path or name that the file was read under. */
    public String name() {
        return name;
    }

    /** The model, which is in no resource. It is empty if the file is unreadable or has syntax errors. */
    public FaultTree tree() {
        return tree;
    }

    /** Whether the file could be read and has no syntax error. If not, its tree and parameters say nothing. */
    public boolean isParsed() {
        return readingProblems.isEmpty();
    }

    /** The parameters in the order of their declarations. */
    public List<String> parameterNames() {
        return List.copyOf(new NameIndex(tree).parameters().keySet());
    }

    /** The dialect that applies: the one asked for, else the file's own, else dftcalc. */
    public Dialect dialect(Optional<Dialect> requested) {
        return requested.orElseGet(() -> Checks.dialectOf(tree));
    }

    /**
     * The problems in the order of the file. Syntax errors hide all others.
     *
     * @param overrides values for parameters; a name that is no parameter is for the caller to refuse
     * @param dialect replaces the file's own
     * @param valuesRequired whether it is an error that a parameter in use has no value, as it is before an analysis
     */
    public synchronized List<Problem> problems(
            Map<String, Double> overrides, Optional<Dialect> dialect, boolean valuesRequired) {
        if (!isParsed()) {
            return readingProblems;
        }
        Places places = new Places();
        return Checks.run(tree, overrides, dialect, valuesRequired).stream()
                .map(finding -> at(
                        lines, places.offset(finding.place()), finding.severity(), finding.code(), finding.message()))
                .sorted(Comparator.comparingInt(Problem::line).thenComparingInt(Problem::column))
                .toList();
    }
}
