package org.series200.easycoder.parsing;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.syntax.easycoder.Omitted;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Source;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.media.Characters;
import org.series200.media.host.HostText;

/** A source text and its EMF model: one statement for each line. */
public final class ParsedSource {
  private static final int MAX_LENGTH = Limits.CARDS * 2 * CardFormat.COLUMNS;

  /** Why a text is not read at all. */
  public enum Refusal {
    TOO_LARGE("the source is larger than the limit of " + Limits.CARDS + " cards"),
    BINARY("this is not a text file: it has NUL characters"),
    RICH_TEXT("this is a word processor's RTF file; save it as plain text"),
    EBCDIC("this text is in EBCDIC; convert it first, as with iconv -f IBM037 -t UTF-8");

    /** PROG and a blank in EBCDIC, as Windows-1252 shows them. */
    private static final String EBCDIC_PROG = "\u00d7\u00d9\u00d6\u00c7@";

    private final String cause;

    Refusal(String cause) {
      this.cause = cause;
    }

    /** Why a text of any size is no source, if it is none. */
    public static Optional<Refusal> ofKind(String text) {
      if (text.startsWith("{\\rtf")) {
        return Optional.of(RICH_TEXT);
      }
      if (text.contains(EBCDIC_PROG)) {
        return Optional.of(EBCDIC);
      }
      return Optional.of(BINARY).filter(binary -> unpadded(text).indexOf('\0') >= 0);
    }

    public String cause() {
      return cause;
    }
  }

  private final List<String> written;
  private final List<String> cards;
  private final @Nullable Refusal refusal;
  private final int[] offsets;
  private final CardFormat format;
  private final IParseResult result;
  private final List<Statement> statements;

  private ParsedSource(List<String> written, List<String> cards, @Nullable Refusal refusal) {
    this.written = written;
    this.cards = cards;
    this.refusal = refusal;
    offsets = new int[cards.size()];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = offsets[i - 1] + cards.get(i - 1).length() + 1;
    }
    String text = String.join("\n", cards);
    format = CardFormat.of(text);
    result = CardParser.parse(text);
    statements = ((Source) result.getRootASTElement()).getStatements();
    if (result.hasSyntaxErrors() || statements.size() != cards.size()) {
      throw new IllegalStateException("the grammar refused the scanner's tokens");
    }
  }

  /** Parses a file's text. One that is refused counts as empty. */
  public static ParsedSource of(String text) {
    Refusal refusal =
        text.length() > MAX_LENGTH || text.lines().count() > Limits.CARDS
            ? Refusal.TOO_LARGE
            : Refusal.ofKind(text).orElse(null);
    List<String> lines = linesOf(refusal == null ? HostText.trim(unpadded(text)) : "");
    return new ParsedSource(lines, lines.stream().map(CardText::clean).toList(), refusal);
  }

  /** Without the NUL characters that fill out a last block, from tape or an old disk. */
  public static String unpadded(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == 0) {
      end--;
    }
    return end == 0 ? text : text.substring(0, end);
  }

  /** Parses cards that the library processor has made. The first selects the format. */
  public static ParsedSource ofCards(List<String> cards) {
    return new ParsedSource(cards, cards, null);
  }

  /** As an editor counts them: after a last line ending there is an empty line. */
  public static List<String> linesOf(String text) {
    return (text + (text.endsWith("\r") ? "\r" : "\n")).lines().toList();
  }

  public Optional<Refusal> refusal() {
    return Optional.ofNullable(refusal);
  }

  public CardFormat format() {
    return format;
  }

  /** The lines as they stand in the file. */
  public List<String> written() {
    return written;
  }

  /** The cards that the lines stand for. The model's offsets are in these. */
  public List<String> cards() {
    return cards;
  }

  public IParseResult result() {
    return result;
  }

  public List<Statement> statements() {
    return statements;
  }

  /** The columns of a part of the statement at an index. */
  Span span(int index, EObject part) {
    if (!(part instanceof Omitted)) {
      return span(index, NodeModelUtils.findActualNodeFor(part));
    }
    // It has no text, so its place is found from the comma before it.
    List<Operand> operands = statements.get(index).getOperands();
    int position = operands.indexOf(part);
    int column =
        position == 0 ? format.operands() : span(index, operands.get(position - 1)).end() + 1;
    return new Span(column, column);
  }

  /** The columns of one attribute, or of its owner if it is absent. */
  Span span(int index, EObject owner, EStructuralFeature attribute) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(owner, attribute);
    return nodes.isEmpty() ? span(index, owner) : span(index, nodes.get(0));
  }

  private Span span(int index, INode node) {
    int length = cards.get(index).length();
    int start = Math.max(0, Math.min(length, node.getOffset() - offsets[index]));
    return new Span(start, Math.min(length, start + node.getLength()));
  }

  /** The tag as it is written, whether or not it is defined. */
  public static String tag(TagReference reference) {
    return Characters.fold(NodeModelUtils.getTokenText(NodeModelUtils.getNode(reference)));
  }
}
