package org.series200.easycoder.syntax;

import org.eclipse.xtext.linking.lazy.LazyLinkingResource;

/** Links its model only when asked. The assembler has its own symbol table, and never asks. */
public final class SourceResource extends LazyLinkingResource {
  private boolean linked;

  @Override
  protected void doLinking() {
    // Left to link().
  }

  synchronized void link() {
    if (!linked) {
      linked = true;
      super.doLinking();
    }
  }
}
