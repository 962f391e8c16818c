package org.series200.easycoder.ide;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.function.Supplier;
import org.eclipse.xtext.util.Modules2;
import org.series200.easycoder.syntax.EasycoderRuntimeModule;
import org.series200.easycoder.syntax.EasycoderStandaloneSetup;

/** Creates the injector that has the editor's services as well as the runtime's. */
public final class EasycoderIdeSetup extends EasycoderStandaloneSetup {
  /** Made on first use, which takes long enough to keep off a UI thread. */
  static final Supplier<Injector> INJECTOR =
      Suppliers.memoize(() -> new EasycoderIdeSetup().createInjectorAndDoEMFRegistration());

  @Override
  public Injector createInjector() {
    return Guice.createInjector(
        Modules2.mixin(new EasycoderRuntimeModule(), new EasycoderIdeModule()));
  }
}
