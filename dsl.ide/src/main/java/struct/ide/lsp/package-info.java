/**
 * The language server: the only package that speaks LSP. It keeps the open documents, decides when work runs and when
 * it is dropped, and translates for features that are plain functions of a {@link struct.ide.core.Snapshot}.
 */
package struct.ide.lsp;
