package org.series200.easycoder.objectcode;

/**
 * What the assembler made of a symbol.
 *
 * @param modifier the index register or indirection that it carries, as {@link AddressMode} numbers
 *     them
 * @param unit the index of the unit that was being assembled
 */
public record TagValue(SourceMap.Tag tag, int modifier, int unit) {}
