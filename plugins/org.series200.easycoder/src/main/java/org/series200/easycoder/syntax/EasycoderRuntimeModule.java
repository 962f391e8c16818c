package org.series200.easycoder.syntax;


/** Bindings for parsing and linking. */
public final class EasycoderRuntimeModule extends AbstractEasycoderRuntimeModule {}
