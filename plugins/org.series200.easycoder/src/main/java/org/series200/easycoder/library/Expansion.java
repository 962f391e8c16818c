package org.series200.easycoder.library;

import java.util.List;
import org.series200.easycoder.parsing.SourceCard;

/**
 * A source after the library processor.
 *
 * @param cards the source's own, each macro call followed by its copy
 * @param complete whether every call was copied whole; if not, tags may be missing
 */
public record Expansion(List<SourceCard> cards, List<MacroCall> calls, boolean complete) {}
