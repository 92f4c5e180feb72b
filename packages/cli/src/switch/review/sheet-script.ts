/** Runs in the review sheet: counts the open choices, and saves the others as a map. */
export const SHEET_SCRIPT = `
const rows = [...document.querySelectorAll(".icon")];
const names = new Set([...document.querySelectorAll("#names option")].map((each) => each.value));
const otherOf = (row) => row.querySelector(".other");
let isSaved = true;

/** A name, null to keep the old icon, or undefined while it is open. */
function choiceOf(row) {
  const checked = row.querySelector(":checked");
  return checked ? checked.value || null : otherOf(row).value.trim() || undefined;
}

function update() {
  for (const row of rows) {
    const typed = otherOf(row).value.trim();
    otherOf(row).setCustomValidity(typed && !names.has(typed) ? "There is no icon of this name." : "");
  }
  const open = rows.filter((row) => choiceOf(row) === undefined).length;
  document.getElementById("status").textContent =
    rows.length - open + " of " + rows.length + " decided" + (isSaved ? "" : ", not saved");
}

document.addEventListener("input", ({ target }) => {
  const row = target.closest(".icon");
  if (target.type === "radio") otherOf(row).value = "";
  else for (const radio of row.querySelectorAll(":checked")) radio.checked = false;
  isSaved = false;
  update();
});

document.getElementById("accept").addEventListener("click", () => {
  for (const row of rows) {
    const isOpen = row.dataset.confidence === "likely" && choiceOf(row) === undefined;
    if (isOpen) row.querySelector("[type=radio]").checked = true;
  }
  isSaved = false;
  update();
});

document.getElementById("save").addEventListener("click", () => {
  if (!rows.every((row) => otherOf(row).reportValidity())) return;
  const choices = Object.fromEntries(rows.map((row) => [row.dataset.from, choiceOf(row)]));
  const link = document.createElement("a");
  const text = JSON.stringify(choices, null, 2) + "\\n";
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = "choices.json";
  link.click();
  isSaved = true;
  update();
});

addEventListener("beforeunload", (event) => isSaved || event.preventDefault());
update();
`;
