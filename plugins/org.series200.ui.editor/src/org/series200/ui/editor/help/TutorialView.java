package org.series200.ui.editor.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.commonmark.parser.Parser;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Shows docs/tutorial.md. Eclipse's Help and cheat sheets cannot be had on Java 17. */
public final class TutorialView extends ViewPart {
  private static final int MARGIN = 8;

  private @Nullable StyledText text;

  @Override
  public void createPartControl(Composite parent) {
    var widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    widget.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    widget.setData("org.eclipse.e4.ui.css.CssClassName", "series200");
    Parser.builder().build().parse(page()).accept(new StyledMarkdown(widget));
    text = widget;
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(text).setFocus();
  }

  private static String page() {
    try (InputStream in = TutorialView.class.getResourceAsStream("/docs/tutorial.md")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
