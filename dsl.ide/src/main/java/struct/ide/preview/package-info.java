/** The live preview: one page that every editor hosts, and the pictures that the page asks for. */
package struct.ide.preview;
