/** Internal. Turns a text into statements, each parsed by itself so that one mistake spoils one statement. */
package struct.dsl.syntax;
