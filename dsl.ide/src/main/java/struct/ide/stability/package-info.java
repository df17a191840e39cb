/** Puts what the solver finds into an engineer's words, at its place in the text, with fixes that are known to work. */
package struct.ide.stability;
