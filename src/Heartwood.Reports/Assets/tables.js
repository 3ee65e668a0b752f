// Sorts a table by the heading that was chosen. Numbers start with the largest, and words with A.
"use strict";

addEventListener("click", event => {
  const heading = event.target.closest(".sortable thead th");
  if (!heading) {
    return;
  }

  const numeric = !heading.matches(".words");
  const before = heading.getAttribute("aria-sort");
  const descending = before ? before === "ascending" : numeric;
  for (const other of heading.parentElement.cells) {
    other.removeAttribute("aria-sort");
  }
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");

  const compare = numeric ? (a, b) => a - b : new Intl.Collator("en", { numeric: true }).compare;
  const body = heading.closest("table").tBodies[0];
  const rows = Array.from(body.rows, row => {
    const cell = row.cells[heading.cellIndex];
    return { row, key: numeric ? cell.dataset.order : cell.textContent };
  });

  // Cells with no value go last in either direction.
  rows.sort((a, b) => (a.key === undefined) - (b.key === undefined) || (descending ? -1 : 1) * compare(a.key, b.key) || 0);
  body.replaceChildren();
  rows.forEach(({ row }) => body.append(row));
});
