/** What there is to say about the thing under the cursor, and about a model as a whole. */
package struct.ide.hover;
