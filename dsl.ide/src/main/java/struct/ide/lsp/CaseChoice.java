package struct.ide.lsp;

import java.util.List;
import struct.dsl.Keyword;
import struct.dsl.Namespace;
import struct.dsl.Program;
import struct.ide.lsp.StructProtocol.CaseInfo;
import struct.ide.lsp.StructProtocol.CaseList;

/** The cases, combinations and envelopes that a user can choose from, also while the text has errors. */
final class CaseChoice {
    private CaseChoice() {}

    static CaseList list(Request request) {
        return new CaseList(all(request.program()), request.chosenCase().orElse(null));
    }

    static boolean exists(Program program, String name) {
        return all(program).stream().anyMatch(each -> each.name().equals(name));
    }

    private static List<CaseInfo> all(Program program) {
        List<CaseInfo> declared = program.symbols().all(Namespace.CASE).stream()
                .map(symbol -> new CaseInfo(
                        symbol.name(),
                        symbol.statement()
                                .keyword()
                                .filter(keyword -> !keyword.isAction())
                                .orElse(Keyword.CASE)
                                .word()))
                .toList();
        return declared.isEmpty() ? List.of(new CaseInfo("default", Keyword.CASE.word())) : declared;
    }
}
