/** Internal. Checks the statements of a text, and lowers those that are sound to the solver's model. */
package struct.dsl.check;
