for (const head of document.querySelectorAll("th")) {
  head.addEventListener("click", () => {
    const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of head.parentNode.cells) other.removeAttribute("aria-sort");
    head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const body = head.closest("table").tBodies[0];
    const texts = new Intl.Collator("en", { numeric: true });
    const rows = [...body.rows].map((row) => {
      const cell = row.cells[head.cellIndex];
      return { row, text: cell.textContent, value: cell.dataset.value };
    });
    // Cells without a number go last either way.
    rows.sort((a, b) =>
      a.value && b.value ? sign * (a.value - b.value || 0)
        : !a.value - !b.value || sign * texts.compare(a.text, b.text));
    for (const { row } of rows) body.append(row);
  });
}
