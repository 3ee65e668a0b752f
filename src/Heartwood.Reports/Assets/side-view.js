// Draws a strip of a stand from the side, from the rows that SideView.cs writes.
"use strict";

{
  const width = 460;
  const margin = { left: 50, right: 14, top: 10, bottom: 42 };

  function add(parent, name, attributes, text = "") {
    const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    element.textContent = text;
    return element;
  }

  // Steps of irrational length spread stems evenly, and give each the same place in every year and policy.
  const place = (record, stem) => (record * 0.7548776662 + stem * 0.5698402910) % 1;

  function drawTree(parent, x, ground, scale, [isConifer, height, crownBase, crownWidth]) {
    const [top, base, radius] = [ground - scale * height, ground - scale * crownBase, scale * crownWidth / 2];
    const tree = add(parent, "g", { class: isConifer ? "conifer" : "hardwood" });
    add(tree, "line", { x1: x, x2: x, y1: ground, y2: base, "stroke-width": 0.5 + (ground - top) / 200 });
    if (isConifer) {
      add(tree, "polygon", { points: `${x},${top} ${x + radius},${base} ${x - radius},${base}` });
    } else {
      add(tree, "ellipse", { cx: x, cy: (top + base) / 2, rx: radius, ry: (base - top) / 2 });
    }
  }

  function drawAxes(svg, strip, ground, scale) {
    for (let height = 0; height < strip.height + strip.tick / 2; height += strip.tick) {
      const y = ground - scale * height;
      add(svg, "line", { class: height ? "gridline" : "ground", x1: margin.left, x2: width - margin.right, y1: y, y2: y });
      add(svg, "text", { x: margin.left - 6, y: y + 4, "text-anchor": "end" }, height);
    }
    for (let along = 0; along < strip.length + strip.tick / 2; along += 2 * strip.tick) {
      add(svg, "text", { x: margin.left + scale * along, y: ground + 16, "text-anchor": "middle" }, along);
    }
    add(svg, "text", { transform: `translate(13 ${(ground + margin.top) / 2}) rotate(-90)`, "text-anchor": "middle" }, `Height (${strip.unit})`);
    add(svg, "text", { x: (margin.left + width - margin.right) / 2, y: ground + 36, "text-anchor": "middle" }, `Distance (${strip.unit})`);
  }

  painters.sideView = (figure, strip, frame) => {
    const length = width - margin.left - margin.right;
    const scale = length / strip.length;
    const ground = margin.top + scale * strip.height;
    figure.replaceChildren();
    const svg = add(figure, "svg", { viewBox: `0 0 ${width} ${ground + margin.bottom}` });
    drawAxes(svg, strip, ground, scale);

    // An inner svg clips the crowns at the ends of the strip. The tallest go first, so that none hides the understory.
    const trees = add(svg, "svg", { x: margin.left, width: length, height: ground });
    for (const [record, stems, ...shape] of strip.frames[frame].sort((a, b) => b[3] - a[3])) {
      for (let stem = 0; stem < stems; stem++) {
        drawTree(trees, length * place(record, stem), ground, scale, shape);
      }
    }
  };
}
