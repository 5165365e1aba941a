for (const bar of document.querySelectorAll(".filters")) {
  const rows = [...document.getElementById(bar.dataset.for).tBodies[0].rows];
  const buttons = [...bar.querySelectorAll("button")];
  const search = bar.querySelector("input");
  const isOn = button => button.getAttribute("aria-pressed") === "true";
  let texts;

  // A clause takes in its sub-clauses, but A1/1 is not the start of A1/10.
  const has = (text, word) => /^a\d\/\w+(\.\w+)*$/.test(word)
    ? text.includes(` ${word} `) || text.includes(` ${word}.`)
    : text.includes(word);

  const apply = () => {
    texts ??= rows.map(row => ` ${row.textContent.toLowerCase().replace(/\s+/g, " ")} `);
    const wanted = buttons.filter(isOn).map(button => button.value);
    const words = search.value.toLowerCase().split(/\s+/);
    rows.forEach((row, at) => {
      const isWanted = !wanted.length || wanted.includes(row.dataset.is);
      row.hidden = !(isWanted && words.every(word => has(texts[at], word)));
    });
    const shown = rows.filter(row => !row.hidden).length;
    bar.querySelector("output").value =
      shown < rows.length ? `Filtered: ${shown} of ${rows.length} shown` : "";
  };

  for (const button of buttons) {
    button.addEventListener("click", () => {
      button.setAttribute("aria-pressed", !isOn(button));
      apply();
    });
  }
  search.addEventListener("input", apply);
  bar.hidden = false;
}
