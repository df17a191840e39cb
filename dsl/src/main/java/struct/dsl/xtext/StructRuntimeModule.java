package struct.dsl.xtext;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;

/** The language's services, for Xtext's own machinery. {@link struct.dsl.Program#read} needs none of them. */
public class StructRuntimeModule extends AbstractStructRuntimeModule {
    @Override
    public Class<? extends Lexer> bindLexer() {
        return StructLexer.class;
    }

    @Override
    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(StructLexer.class);
    }
}
