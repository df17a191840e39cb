/** The working in words: the hand methods' matrices, laid out as text, JSON and HTML. */
package struct.ide.explain;
