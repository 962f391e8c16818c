package org.series200.easycoder.objectcode;

/**
 * What the assembler made of a symbol.
 *
 * @param unit the index of the unit that was being assembled
 */
public record TagValue(SourceMap.Tag tag, int unit) {
  public int modifier() {
    return tag.modifier();
  }
}
