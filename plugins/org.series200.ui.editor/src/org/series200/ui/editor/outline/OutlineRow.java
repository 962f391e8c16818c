package org.series200.ui.editor.outline;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.sources.OpenSource;

/** A row of an outline. It keeps its identity while its symbol only moves. */
final class OutlineRow {
  /** More rows than these take too long to make again at every change. */
  static final int MOST_UNFOLDED = 1000;

  /** For a tree whose input is a list of rows. */
  static final ITreeContentProvider CONTENT =
      new ITreeContentProvider() {
        @Override
        public Object[] getElements(Object rows) {
          return ((List<?>) rows).toArray();
        }

        @Override
        public Object[] getChildren(Object row) {
          return ((OutlineRow) row).children.toArray();
        }

        @Override
        public @Nullable Object getParent(Object row) {
          return row instanceof OutlineRow child ? child.parent : null;
        }

        @Override
        public boolean hasChildren(Object row) {
          return !((OutlineRow) row).children.isEmpty();
        }
      };

  private final @Nullable OutlineRow parent;
  private final List<OutlineRow> children;
  private DocumentSymbol symbol;

  private OutlineRow(
      @Nullable OutlineRow parent, DocumentSymbol symbol, Predicate<DocumentSymbol> wanted) {
    this.parent = parent;
    this.symbol = symbol;
    children = rows(this, childrenOf(symbol), wanted);
  }

  /** The rows of the symbols that are wanted, and of those that they are under. */
  static List<OutlineRow> of(List<DocumentSymbol> symbols, Predicate<DocumentSymbol> wanted) {
    return rows(null, symbols, wanted);
  }

  private static List<OutlineRow> rows(
      @Nullable OutlineRow parent, List<DocumentSymbol> symbols, Predicate<DocumentSymbol> wanted) {
    return symbols.stream()
        .map(symbol -> new OutlineRow(parent, symbol, wanted))
        .filter(row -> !row.children.isEmpty() || wanted.test(row.symbol))
        .toList();
  }

  /** Gives rows their symbols' new places. False if the symbols are no longer the same ones. */
  static boolean move(List<OutlineRow> rows, List<DocumentSymbol> symbols) {
    if (rows.size() != symbols.size()) {
      return false;
    }
    for (int i = 0; i < rows.size(); i++) {
      OutlineRow row = rows.get(i);
      DocumentSymbol next = symbols.get(i);
      if (!row.isFor(next) || !move(row.children, childrenOf(next))) {
        return false;
      }
      row.symbol = next;
    }
    return true;
  }

  /** From the top of the tree to its bottom. */
  static Stream<OutlineRow> all(List<OutlineRow> rows) {
    return rows.stream().flatMap(row -> Stream.concat(Stream.of(row), all(row.children)));
  }

  private static List<DocumentSymbol> childrenOf(DocumentSymbol symbol) {
    return Objects.requireNonNullElse(symbol.getChildren(), List.of());
  }

  DocumentSymbol symbol() {
    return symbol;
  }

  boolean isFor(DocumentSymbol other) {
    return symbol.getName().equals(other.getName()) && symbol.getKind() == other.getKind();
  }

  void reveal(ITextEditor editor) {
    OpenSource.of(editor)
        .map(source -> source.region(symbol.getSelectionRange()))
        .ifPresent(name -> editor.selectAndReveal(name.getOffset(), name.getLength()));
  }
}
