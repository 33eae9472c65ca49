// The model's text, with numbered lines and the mistake marked on its line.

const text = document.getElementById("text");
const lines = document.getElementById("lines");
const message = document.getElementById("error");
let mistake = null;

function copyLines() {
  const all = text.value.split("\n");
  while (lines.children.length > all.length) lines.lastChild.remove();
  all.forEach((line, index) => {
    const copy = lines.children[index] ?? lines.appendChild(document.createElement("div"));
    if (copy.textContent !== line) copy.textContent = line;
  });
}

export const getText = () => text.value;

export function setText(value) {
  text.value = value;
  copyLines();
}

export function replace(start, end, value) {
  text.setRangeText(value, start, end);
  copyLines();
}

export function onTyping(listener) {
  text.addEventListener("input", listener);
}

/** Shows an error with its message, line and column; null takes it away. */
export function showError(error) {
  mistake = error;
  lines.querySelector(".wrong")?.classList.remove("wrong");
  text.setAttribute("aria-invalid", error !== null);
  message.hidden = error === null;
  if (error === null) return;
  message.textContent = (error.line > 0 ? `Line ${error.line}: ` : "") + error.message;
  lines.children[error.line - 1]?.classList.add("wrong");
}

text.addEventListener("input", copyLines);
message.addEventListener("click", () => {
  if (!(mistake.line > 0)) return;
  const before = text.value.split("\n").slice(0, mistake.line - 1);
  const caret = before.reduce((sum, line) => sum + line.length + 1, Math.max(0, mistake.column - 1));
  text.focus();
  text.setSelectionRange(caret, caret);
  lines.children[mistake.line - 1]?.scrollIntoView({ block: "nearest" });
});
