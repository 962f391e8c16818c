package org.series200.ui.editor.help;

import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;

/** Writes a page into a text widget, from which its cards can be copied with their columns. */
final class StyledMarkdown extends AbstractVisitor {
  private final StyledText widget;
  private int items;

  StyledMarkdown(StyledText widget) {
    this.widget = widget;
  }

  @Override
  public void visit(Heading heading) {
    inFont(JFaceResources.getHeaderFont(), heading);
    widget.append("\n\n");
  }

  @Override
  public void visit(Paragraph paragraph) {
    visitChildren(paragraph);
    widget.append("\n\n");
  }

  @Override
  public void visit(ListItem item) {
    widget.append(++items + ". ");
    visitChildren(item);
  }

  @Override
  public void visit(StrongEmphasis emphasis) {
    inFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT), emphasis);
  }

  @Override
  public void visit(Link link) {
    visitChildren(link);
    widget.append(" (docs/" + link.getDestination() + ")");
  }

  @Override
  public void visit(Code code) {
    inTextFont(code.getLiteral());
  }

  @Override
  public void visit(FencedCodeBlock block) {
    inTextFont(block.getLiteral() + "\n");
  }

  @Override
  public void visit(SoftLineBreak lineBreak) {
    widget.append(" ");
  }

  @Override
  public void visit(Text text) {
    widget.append(text.getLiteral());
  }

  private void inFont(Font font, Node parent) {
    int start = widget.getCharCount();
    visitChildren(parent);
    setFontFrom(start, font);
  }

  private void inTextFont(String code) {
    int start = widget.getCharCount();
    widget.append(code);
    setFontFrom(start, JFaceResources.getTextFont());
  }

  private void setFontFrom(int start, Font font) {
    var style = new StyleRange(start, widget.getCharCount() - start, null, null);
    style.font = font;
    widget.setStyleRange(style);
  }
}
