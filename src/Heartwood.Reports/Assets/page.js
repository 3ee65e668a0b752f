// Opens details, steps through years, and draws each figure when it is first shown.
"use strict";

// A figure names its painter in data-draw, and its data is the element after it.
const painters = {};

const ink = name => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

function drawFigures(within) {
  for (const figure of within.querySelectorAll("[data-draw]")) {
    if (!figure.closest("[hidden], details:not([open])")) {
      const frame = Number(figure.closest(".stepper")?.querySelector("input").value ?? 0);
      painters[figure.dataset.draw](figure, JSON.parse(figure.nextElementSibling.textContent), frame);
    }
  }
}

function step(stepper) {
  const slider = stepper.querySelector("input");
  const label = `Year ${stepper.dataset.years.split(" ")[slider.value]}`;
  stepper.querySelector("output").textContent = label;
  slider.setAttribute("aria-valuetext", label);
  for (const part of stepper.querySelectorAll("[data-frame]")) {
    part.hidden = part.dataset.frame !== slider.value;
  }
  drawFigures(stepper);
}

// The address holds the open detail, so that Back and bookmarks work.
function openDetail() {
  const chosen = document.getElementById(location.hash.slice(1));
  if (chosen?.matches(".detail")) {
    for (const detail of document.querySelectorAll(".detail")) {
      detail.hidden = detail !== chosen;
    }
    drawFigures(chosen);
    chosen.focus({ preventScroll: true });
    chosen.scrollIntoView();
  }
}

addEventListener("DOMContentLoaded", () => {
  drawFigures(document);
  openDetail();
});
addEventListener("hashchange", openDetail);
addEventListener("toggle", event => drawFigures(event.target), true);
for (const stepper of document.querySelectorAll(".stepper")) {
  stepper.addEventListener("input", () => step(stepper));
}

// Paper cannot be clicked, so what is folded away is opened for it.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  folded.forEach(part => { part.open = true; drawFigures(part); });
  addEventListener("afterprint", () => folded.forEach(part => { part.open = false; }), { once: true });
});
