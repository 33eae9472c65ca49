// A slider for each parameter, which rewrites its value in the model's text.

import * as editor from "./editor.js";

const panel = document.getElementById("sliders");

/** Typing moves the values, so the sliders rest until the server has found them again. */
export function suspendSliders() {
  panel.querySelectorAll("input").forEach((input) => (input.disabled = true));
}

export function showSliders(parameters, onMove) {
  panel.replaceChildren(...parameters.map((one) => slider(one, parameters, onMove)));
}

function slider(parameter, all, onMove) {
  const { name, min, max, step, value, chosen } = parameter;
  const row = document.createElement("label");
  const input = document.createElement("input");
  const output = document.createElement("output");
  Object.assign(input, { type: "range", name, min, max, step, value, disabled: chosen });
  const show = () => {
    output.textContent = chosen ? "chosen" : parameter.written;
    input.setAttribute("aria-valuetext", output.textContent);
  };
  input.addEventListener("input", () => {
    rewrite(parameter, input.value + parameter.unit, all);
    show();
    onMove();
  });
  show();
  row.append(name, input, output);
  return row;
}

function rewrite(parameter, written, all) {
  const growth = written.length - parameter.written.length;
  editor.replace(parameter.start, parameter.start + parameter.written.length, written);
  parameter.written = written;
  for (const other of all) {
    if (other.start > parameter.start) other.start += growth;
  }
}
