package org.series200.easycoder.language;

import com.google.inject.Singleton;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.impl.DefaultResourceDescription;
import org.eclipse.xtext.resource.impl.DefaultResourceDescriptionManager;

/** Says what a source depends on: the routines and the units that it calls, by name. */
@Singleton
public final class SourceDescriptions extends DefaultResourceDescriptionManager {
  @Override
  protected IResourceDescription internalGetResourceDescription(
      Resource resource, IDefaultResourceDescriptionStrategy strategy) {
    Analysis analysis = Analysis.of(resource);
    return new DefaultResourceDescription(resource, strategy) {
      @Override
      public Iterable<QualifiedName> getImportedNames() {
        Stream<QualifiedName> routines =
            analysis.whole().stream()
                .flatMap(program -> program.calls().stream())
                .map(call -> QualifiedName.create(call.name()));
        Stream<QualifiedName> units =
            analysis.assembly().stream()
                .flatMap(assembly -> assembly.calls().stream())
                .map(call -> Index.name(call.unit()));
        return Stream.concat(routines, units).map(QualifiedName::toLowerCase).distinct().toList();
      }
    };
  }

  /**
   * A routine's callers copy its cards, so any change to it matters, and not only one of its name.
   */
  @Override
  protected boolean hasChanges(IResourceDescription.Delta delta, IResourceDescription candidate) {
    return true;
  }
}
