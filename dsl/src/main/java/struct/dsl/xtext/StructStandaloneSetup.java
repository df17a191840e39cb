package struct.dsl.xtext;

/** Makes the injector, and registers the language with EMF. */
public class StructStandaloneSetup extends StructStandaloneSetupGenerated {}
