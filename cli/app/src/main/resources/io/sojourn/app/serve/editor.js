// The model's text, with numbered lines and the mistake marked on its line.

const text = document.getElementById("text");
const lines = document.getElementById("lines");
const message = document.getElementById("error");
let mistake = null;

function numberLines() {
  const count = text.value.split("\n").length;
  while (lines.children.length > count) lines.lastChild.remove();
  for (let number = lines.children.length + 1; number <= count; number++) {
    lines.appendChild(document.createElement("div")).textContent = number;
  }
  lines.scrollTop = text.scrollTop;
}

export const getText = () => text.value;

export function setText(value) {
  text.value = value;
  numberLines();
}

export function replace(start, end, value) {
  text.setRangeText(value, start, end);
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

text.addEventListener("input", numberLines);
text.addEventListener("scroll", () => (lines.scrollTop = text.scrollTop));
message.addEventListener("click", () => {
  if (!(mistake.line > 0)) return;
  const before = text.value.split("\n").slice(0, mistake.line - 1);
  const caret = before.reduce((sum, line) => sum + line.length + 1, Math.max(0, mistake.column - 1));
  text.focus();
  text.setSelectionRange(caret, caret);
  text.scrollTop = (lines.children[mistake.line - 1]?.offsetTop ?? 0) - text.clientHeight / 2;
});
