package org.series200.easycoder.syntax;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.FileExtensionProvider;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Creates the injector, and registers the language for its file extension. */
public class EasycoderStandaloneSetup extends EasycoderStandaloneSetupGenerated {
  @Override
  public void register(Injector injector) {
    super.register(injector);
    String extension = injector.getInstance(FileExtensionProvider.class).getPrimaryFileExtension();
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put(extension, injector.getInstance(IResourceFactory.class));
    IResourceServiceProvider.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put(extension, injector.getInstance(IResourceServiceProvider.class));
  }
}
