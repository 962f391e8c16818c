package org.series200.easycoder.syntax;


/** Creates the injector. The generator writes this class if it is missing. */
public final class EasycoderStandaloneSetup extends EasycoderStandaloneSetupGenerated {}
