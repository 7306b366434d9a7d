// A narrow screen shows a wide table's rows as cards, each cell under its column's name.
for (const table of document.querySelectorAll("table.wide")) {
  const names = [...table.tHead.rows[0].cells].map((cell) => cell.textContent);
  for (const row of table.tBodies[0].rows) {
    [...row.cells].forEach((cell, column) => {
      cell.dataset.column = names[column];
      cell.classList.toggle("blank", cell.textContent.trim() === "–");
    });
  }
}

// Inline mode, unlike display mode, breaks a long formula across lines.
for (const block of document.querySelectorAll(".stemblock .content")) {
  const latex = block.textContent.trim().slice(2, -2);
  katex.render("\\displaystyle " + latex, block, { throwOnError: false });
}

// A fraction or a root cannot be broken, so a formula that still overflows is set smaller.
function fitFormulas() {
  for (const block of document.querySelectorAll(".stemblock .content")) {
    block.style.fontSize = "";
    const fit = block.clientWidth / block.scrollWidth;
    if (fit < 1) block.style.fontSize = Math.max(0.6, 0.97 * fit) + "em";
  }
}
addEventListener("load", () => document.fonts.ready.then(fitFormulas));
addEventListener("resize", fitFormulas);
