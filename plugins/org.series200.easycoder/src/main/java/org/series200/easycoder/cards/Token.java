package org.series200.easycoder.cards;

/** A run of columns on one card, counted from 0; {@code end} is just past it. */
public record Token(TokenKind kind, int start, int end) {}
