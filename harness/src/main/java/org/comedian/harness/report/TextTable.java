package org.comedian.harness.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comedian.harness.figures.Markup;

/** A table of plain text, for a {@link Page} or for LaTeX. */
public record TextTable(String caption, List<String> header, List<List<Cell>> rows) {
  public TextTable {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
  }

  /** A booktabs tabular, to be input inside a table environment. */
  public String latex() {
    StringBuilder latex = new StringBuilder("% Needs \\usepackage{booktabs}. Its caption:\n% ");
    latex.append(Markup.latex(caption)).append("\n\\begin{tabular}{@{}");
    IntStream.range(0, header.size()).forEach(column -> latex.append(numeric(column) ? 'r' : 'l'));
    latex.append("@{}}\n\\toprule\n").append(latexRow(header.stream())).append("\\midrule\n");
    rows.forEach(row -> latex.append(latexRow(row.stream().map(Cell::text))));
    return latex.append("\\bottomrule\n\\end{tabular}%\n").toString();
  }

  boolean numeric(int column) {
    return rows.stream().anyMatch(row -> !Double.isNaN(row.get(column).value()));
  }

  private static String latexRow(Stream<String> cells) {
    // The empty group keeps a rule from taking a leading bracket for its option.
    return cells
        .map(Markup::latex)
        .collect(Collectors.joining(" & ", "", " \\\\\n"))
        .replaceFirst("^\\(", "{}(");
  }
}
