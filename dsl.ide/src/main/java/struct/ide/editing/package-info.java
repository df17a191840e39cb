/** Help with writing a model, as plain functions of its text. None of them needs the numerics, or a text with no errors. */
package struct.ide.editing;
