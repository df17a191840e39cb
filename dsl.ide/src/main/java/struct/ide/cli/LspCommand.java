package struct.ide.cli;

import struct.ide.lsp.Connection;

/** The language server. */
final class LspCommand extends Command {
    LspCommand() {
        super("lsp", "Run the language server, on standard input and output.");
        // Many editors pass this to every server.
        flag("--stdio", "The same; there is no other transport.");
    }

    @Override
    int run(Terminal terminal) {
        return Connection.serve(terminal.in(), terminal.bytes());
    }
}
