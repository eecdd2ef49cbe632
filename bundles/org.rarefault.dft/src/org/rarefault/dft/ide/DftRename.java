package org.rarefault.dft.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.rarefault.dft.ide.source.Role;
import org.rarefault.dft.ide.source.Source;
import org.rarefault.dft.ide.source.Word;
import org.rarefault.dft.syntax.DftValueConverters;
import org.rarefault.dft.syntax.Lexeme;

/** Renames an element or a parameter by replacing its words, so that the rest of the text stays as it is. */
@SuppressWarnings("restriction")
public class DftRename implements IRenameService2 {
    @Override
    @NonNullByDefault({})
    public Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameOptions options) {
        PrepareRenameParams params = options.getParams();
        return Either3.forSecond(options.getLanguageServerAccess()
                .doSyncRead(params.getTextDocument().getUri(), context -> {
                    Word name = nameToRename(context.getResource(), params.getPosition());
                    return new PrepareRenameResult(
                            Source.of(context.getResource()).range(name), name.name());
                }));
    }

    @Override
    @NonNullByDefault({})
    public WorkspaceEdit rename(Options options) {
        RenameParams params = options.getRenameParams();
        String uri = params.getTextDocument().getUri();
        return new WorkspaceEdit(Map.of(
                uri,
                options.getLanguageServerAccess().doSyncRead(uri, context -> edits(context.getResource(), params))));
    }

    private static List<TextEdit> edits(Resource resource, RenameParams params) {
        Source source = Source.of(resource);
        Word old = nameToRename(resource, params.getPosition());
        String name = newName(params.getNewName().strip(), old.role());
        if (name.equals(old.name())) {
            return List.of();
        }
        if (source.declarations(old.role()).containsKey(name)) {
            throw refusal("The name " + old.respelt(name) + " is in use.");
        }
        return source.occurrences(old).stream()
                .map(word -> new TextEdit(source.range(word), gapBefore(source, word) + word.respelt(name)))
                .toList();
    }

    /** A name may touch a number, as in pdep=0.5A, where a new name e1 would become an exponent. */
    private static String gapBefore(Source source, Word word) {
        char before = word.offset() == 0 ? ' ' : source.text().charAt(word.offset() - 1);
        return !word.token().isQuoted() && (Character.isDigit(before) || before == '.') ? " " : "";
    }

    private static Word nameToRename(Resource resource, Position position) {
        if (!resource.getErrors().isEmpty()) {
            throw refusal("Correct the syntax errors first: they may hide uses of the name.");
        }
        return Source.of(resource).nameAt(position).orElseThrow(() -> refusal("There is no name here to rename."));
    }

    private static String newName(String typed, Role role) {
        if (typed.contains("\n") || typed.contains("\r")) {
            throw refusal("A name cannot span lines.");
        }
        Optional<Lexeme> token = Lexeme.tokensOf(typed).stream()
                .findFirst()
                .filter(first -> first.text().equals(typed));
        if (role.isParameter() && token.filter(Lexeme::isWord).isEmpty()) {
            throw refusal(
                    "A parameter's name is letters, digits and _, starts with no digit, and is no reserved word.");
        }
        String name = DftValueConverters.unquote(
                token.filter(Lexeme::isQuoted).isPresent() ? typed : DftValueConverters.quote(typed));
        if (name.isBlank()) {
            throw refusal("A name cannot be empty.");
        }
        return name;
    }

    private static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
