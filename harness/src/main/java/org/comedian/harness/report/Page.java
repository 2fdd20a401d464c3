package org.comedian.harness.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comedian.core.Labels;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.FigureFiles;
import org.comedian.harness.figures.Markup;
import org.comedian.harness.io.AtomicFile;

/** Builds one self-contained HTML page that works offline. All text given to it is plain text. */
public final class Page {
  private final String title;
  private final StringBuilder body = new StringBuilder();
  private int figures;

  public Page(String title) {
    this.title = title;
    element("h1", title);
  }

  public Page heading(String text) {
    return element("h2", text);
  }

  public Page paragraph(String text) {
    return element("p", text);
  }

  /** A paragraph that must not be missed. */
  public Page warning(String text) {
    return element("aside", text);
  }

  public Page code(String text) {
    return element("pre", text);
  }

  public Page list(List<String> items) {
    body.append("<ul>\n");
    items.forEach(item -> element("li", item));
    body.append("</ul>\n");
    return this;
  }

  /** A line of {@link Cell#link links}. */
  public Page links(List<Cell> links) {
    body.append("<p>").append(anchors(links)).append("</p>\n");
    return this;
  }

  /** A table that sorts by the column whose head is clicked. */
  public Page table(TextTable table) {
    element("p", table.caption());
    body.append("<div class=\"table\"><table>\n<thead><tr>");
    List<String> classes =
        IntStream.range(0, table.header().size())
            .mapToObj(i -> table.numeric(i) ? " class=\"n\"" : "")
            .toList();
    for (int i = 0; i < classes.size(); i++) {
      body.append("<th")
          .append(classes.get(i))
          .append("><button>")
          .append(Markup.xml(table.header().get(i)))
          .append("</button></th>");
    }
    body.append("</tr></thead>\n<tbody>\n");
    for (List<Cell> row : table.rows()) {
      body.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        Cell cell = row.get(i);
        body.append("<td").append(classes.get(i));
        if (!Double.isNaN(cell.value())) {
          body.append(" data-value=\"").append(cell.value()).append('"');
        }
        body.append('>').append(anchor(cell)).append("</td>");
      }
      body.append("</tr>\n");
    }
    body.append("</tbody></table></div>\n");
    return this;
  }

  /**
   * Embeds a figure that {@link FigureFiles} has written, with its caption and links to its files.
   *
   * @param folder where those files are
   * @param address the same folder as seen from the page, such as "figures"
   */
  public Page figure(Figure figure, Path folder, String address) throws IOException {
    figures++;
    body.append("<figure id=\"").append(figure.name()).append("\">");
    Path svg = folder.resolve(figure.name() + ".svg");
    if (Files.isRegularFile(svg)) {
      body.append("<img class=\"")
          .append(Labels.of(figure.size()))
          .append("\" alt=\"")
          .append(figure.name())
          .append("\" src=\"data:image/svg+xml;base64,")
          .append(Base64.getEncoder().encodeToString(Files.readAllBytes(svg)))
          .append("\">");
    }
    List<Cell> files =
        FigureFiles.FORMATS.stream()
            .filter(format -> Files.isRegularFile(folder.resolve(figure.name() + "." + format)))
            .map(
                format ->
                    Cell.link(
                        format.equals("tex") ? "PGFPlots" : format.toUpperCase(Locale.ROOT),
                        address + "/" + figure.name() + "." + format))
            .toList();
    body.append("\n<figcaption><b>Figure ")
        .append(figures)
        .append(".</b> ")
        .append(Markup.xml(figure.fullCaption()))
        .append(' ')
        .append(anchors(files))
        .append("</figcaption></figure>\n");
    return this;
  }

  public void write(Path file) throws IOException {
    AtomicFile.writeText(
        file,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + ("<title>" + Markup.xml(title) + "</title>\n")
            + ("<style>\n" + resource("page.css") + "</style>\n</head>\n")
            + ("<body>\n" + body)
            + ("<script>\n" + resource("sort.js") + "</script>\n</body>\n</html>\n"));
  }

  private Page element(String tag, String text) {
    if (!text.isEmpty()) {
      body.append('<')
          .append(tag)
          .append('>')
          .append(Markup.xml(text))
          .append("</")
          .append(tag)
          .append(">\n");
    }
    return this;
  }

  private static String anchors(List<Cell> links) {
    return links.stream().map(Page::anchor).collect(Collectors.joining(" · "));
  }

  private static String anchor(Cell cell) {
    String text = Markup.xml(cell.text());
    return cell.link().isEmpty()
        ? text
        : "<a href=\"" + Markup.xml(cell.link()) + "\">" + text + "</a>";
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
