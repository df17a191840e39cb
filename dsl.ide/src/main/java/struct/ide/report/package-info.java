/** The calculation report: one HTML file, made of the tables of {@code solve}, the drawings and the working. */
package struct.ide.report;
