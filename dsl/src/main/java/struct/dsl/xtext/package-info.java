/** What Xtext needs beside the code that it generates from {@code Struct.xtext}. */
package struct.dsl.xtext;
