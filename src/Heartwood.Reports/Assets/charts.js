// Turns a chart's data, as Chart.cs writes it, into plotly's traces and layout.
"use strict";

{
  const value = (name, axis) => `%{${name}:,.${axis.decimals}f} ${axis.unit}`;

  // Day numbers count from 0001-01-01.
  const dateOf = day => new Date((day - 719162) * 864e5).toISOString().slice(0, 10);

  function tracesOf(series, chart) {
    const color = ink(series.ink);
    const reading = chart.upright ? value("x", chart.x) : value("y", chart.y);
    const trace = { type: "scatter", mode: "lines", name: series.name, x: chart.x.date ? series.x.map(dateOf) : series.x, y: series.y, hovertemplate: reading };
    const line = (dash, width) => [{ ...trace, line: { color, dash, width } }];
    switch (series.shape) {
      case "line":
        return line("solid", 2.25);
      case "marked":
        return [{ ...line("solid", 2.25)[0], mode: "lines+markers", marker: { size: 6 }, cliponaxis: false }];
      case "dashed":
        return line("5px,4px", 1.5);
      case "area":
        return [{ ...trace, stackgroup: "areas", fillcolor: `${color}cc`, line: { color: "#fff", width: 0.75 } }];
      case "band":
        return [
          { ...trace, y: series.low, line: { width: 0 }, hoverinfo: "skip", hovertemplate: "" },
          { ...trace, fill: "tonexty", fillcolor: `${color}2e`, line: { width: 0 }, customdata: series.low, hovertemplate: `%{customdata:,.${chart.y.decimals}f} to ${reading}` },
        ];
      case "bars":
      case "stacked":
        return [{ ...trace, type: "bar", marker: { color } }];
      case "floating": {
        const lengths = series.y.map((end, i) => end - series.low[i]);
        return [{ ...trace, type: "bar", y: lengths, base: series.low, width: 0.8, marker: { color }, customdata: lengths, hovertemplate: value("customdata", chart.y) }];
      }
      case "tiles":
        return [{
          type: "bar",
          x: series.x,
          y: series.y.map(() => 1),
          base: series.y.map(row => row - 0.5),
          width: 1,
          marker: { color, line: { color: "#fff", width: 1 } },
          text: series.marks,
          textposition: "inside",
          insidetextanchor: "middle",
          textangle: 0,
          hovertext: series.labels,
          hoverinfo: "text",
        }];
      case "points":
        return [{
          ...trace,
          mode: "markers",
          cliponaxis: false,
          marker: { color, size: 9, opacity: 0.85, line: { color: "#fff", width: 1 } },
          text: series.labels,
          hovertemplate: series.labels ? `%{text}<br>${chart.x.labels ? "" : `${value("x", chart.x)}, `}${reading}<extra></extra>` : reading,
        }];
    }
  }

  // Every place has its name in a hover label, but only so many fit along the axis.
  function placesOf(labels, most) {
    const every = Math.ceil(labels.length / most);
    const places = labels.map((_, place) => place).filter(place => place % every === 0);
    const labelalias = Object.fromEntries(labels.map((label, place) => [place, label]));
    return { range: [-0.5, labels.length - 0.5], tickvals: places, tickformat: "d", hoverformat: "d", labelalias, tickangle: "auto", autotickangles: [0, -45, -90], ticklabeloverflow: "allow", zeroline: false, showgrid: false };
  }

  const axisOf = (axis, mostLabels) => ({
    title: { text: axis.unit ? `${axis.title} (${axis.unit})` : axis.title, standoff: 8, font: { size: 13 } },
    ticklabelstandoff: 4,
    ...(axis.most ? { range: [0, 1.04 * axis.most] } : { rangemode: axis.zero ? "tozero" : "normal" }),
    hoverformat: `,.${axis.decimals}f`,
    tickformat: ",~f",
    tickangle: 0,
    nticks: 7,
    automargin: true,
    // Dragging across a chart must scroll the page on a phone.
    fixedrange: true,
    gridcolor: ink("faint"),
    zerolinecolor: ink("rule"),
    ...(axis.date && { type: "date", tickformat: "", hoverformat: "%Y-%m-%d" }),
    ...(axis.labels && placesOf(axis.labels, mostLabels)),
  });

  // Plotly sizes a chart in pixels for the screen. A view box lets the print style scale it to the paper.
  function makeScalable(figure) {
    for (const layer of figure.querySelectorAll(".main-svg")) {
      const [width, height] = [layer.getAttribute("width"), layer.getAttribute("height")];
      layer.setAttribute("viewBox", `0 0 ${width} ${height}`);
      figure.style.setProperty("--shape", `${width} / ${height}`);
    }
  }

  // Plotly counts ticks without measuring their labels, and long ones run together on a narrow chart.
  function spaceTicks(figure) {
    const boxes = Array.from(figure.querySelectorAll(".xtick text"), label => label.getBoundingClientRect());
    const { nticks, tickvals } = figure.layout.xaxis;
    if (!tickvals && nticks > 2 && boxes.some((box, i) => i > 0 && box.width > 0 && box.left < boxes[i - 1].right + 4)) {
      Plotly.relayout(figure, { "xaxis.nticks": nticks - 1 });
    }
  }

  function finish(figure) {
    makeScalable(figure);
    spaceTicks(figure);
  }

  painters.chart = (figure, chart, frame) => {
    const shown = chart.series.filter(series => (series.frame ?? frame) === frame);
    const layout = {
      xaxis: axisOf(chart.x, 12),
      yaxis: axisOf(chart.y, 40),
      hovermode: shown.some(series => series.labels) ? "closest" : chart.upright ? "y unified" : "x unified",
      hoverlabel: { namelength: -1 },
      showlegend: false,
      bargap: 0.15,
      barmode: shown.some(series => ["tiles", "floating"].includes(series.shape)) ? "overlay" : shown.some(series => series.shape === "stacked") ? "relative" : "group",
      margin: { l: 56, r: 14, t: 8, b: 44 },
      font: { family: getComputedStyle(figure).fontFamily, size: 13, color: ink("muted") },
    };
    const first = !figure.data;
    Plotly.react(figure, shown.flatMap(series => tracesOf(series, chart)), layout, { displayModeBar: false, responsive: true }).then(finish);
    if (first) {
      figure.on("plotly_afterplot", () => finish(figure));
    }
  };
}
