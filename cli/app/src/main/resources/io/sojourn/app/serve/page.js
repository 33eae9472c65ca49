// Sends each change to the server, and shows the answer as its parts arrive.
// All markup comes from the server, which has escaped whatever the model says.

import * as editor from "./editor.js";
import { showSliders, suspendSliders } from "./sliders.js";

const TYPING_PAUSE_MS = 250;
// A drag makes changes faster than they can be answered. One in work gets this long to finish.
const DRAG_PATIENCE_MS = 150;

const element = (id) => document.getElementById(id);
const tab = crypto.randomUUID();
const items = await (await fetch("gallery")).json();
let request = null;
let timer = null;
let moved = false;
let slidersAreStale = true;

async function solve() {
  stop();
  const own = (request = new AbortController());
  const query = new URLSearchParams({
    tab,
    item: element("gallery").value,
    view: document.querySelector("[name=view]:checked").value,
    simulate: element("simulate").checked,
    sliders: slidersAreStale,
  });
  element("answers").setAttribute("aria-busy", true);
  element("progress").removeAttribute("value");
  for (const id of ["heading", "results", "view"]) element(id).classList.add("stale");
  try {
    const body = editor.getText();
    const response = await fetch(`solve?${query}`, { method: "POST", body, signal: own.signal });
    if (!response.ok) show({ error: { message: await response.text() } });
    else for await (const line of linesOf(response)) if (own === request) show(JSON.parse(line));
  } catch (failure) {
    const message = `The server does not answer (${failure.message}). Is sojourn serve running?`;
    if (own === request) show({ error: { message } });
  }
  if (own !== request) return;
  request = null;
  element("answers").setAttribute("aria-busy", false);
  if (moved) solve();
}

function stop() {
  clearTimeout(timer);
  request?.abort();
  request = null;
  moved = false;
}

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop();
    yield* lines;
  }
}

function show(part) {
  if (part.sliders) {
    showSliders(part.sliders, onSlide);
    slidersAreStale = false;
  }
  if (part.progress) element("progress").value = part.progress;
  if (part.results) {
    editor.showError(null);
    element("heading").textContent = part.heading ?? "Simulating…";
    element("heading").classList.remove("stale");
  }
  for (const id of ["results", "view"].filter((name) => part[name])) {
    element(id).innerHTML = part[id];
    element(id).classList.remove("stale");
  }
  if (part.error) editor.showError(part.error);
}

function onSlide() {
  if (request === null) solve();
  else if (!moved) {
    moved = true;
    timer = setTimeout(solve, DRAG_PATIENCE_MS);
  }
}

function onNewText(pause) {
  stop();
  slidersAreStale = true;
  suspendSliders();
  timer = setTimeout(solve, pause);
}

function openItem() {
  editor.setText(items[element("gallery").value]?.text ?? "model: queue\n");
  onNewText(0);
}

function fillGallery() {
  const groups = new Map();
  items.forEach(({ group, title }, position) => {
    if (!groups.has(group)) {
      groups.set(group, Object.assign(document.createElement("optgroup"), { label: group }));
    }
    groups.get(group).append(new Option(title, position));
  });
  element("gallery").append(...groups.values());
}

function download() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([editor.getText()], { type: "application/yaml" }));
  link.download = items[element("gallery").value]?.file ?? "model.yaml";
  link.click();
  URL.revokeObjectURL(link.href);
}

editor.onTyping(() => onNewText(TYPING_PAUSE_MS));
element("gallery").addEventListener("change", openItem);
element("simulate").addEventListener("change", solve);
element("views").addEventListener("change", solve);
element("download").addEventListener("click", download);
fillGallery();
openItem();
