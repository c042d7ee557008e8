// Draws each figure of the page from the data that page.cpp put on it.
'use strict';

// Okabe and Ito's colours and two of Tol's, which colour-blind readers can tell apart.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000',
                 '#882255', '#999933'];
const DASHES = [[], [4, 3], [2, 2], [10, 3, 2, 3], [1, 5]];
const LANE_HEIGHT = 26;

function withUnit(value, step, units, digits) {
  let unit = 0;
  for (; Math.abs(value) >= step && unit < units.length - 1; unit++) {
    value /= step;
  }
  return `${Number(value.toPrecision(digits))} ${units[unit]}`;
}

const FORMATS = {
  number: (value) => value.toLocaleString('en'),
  time: (value, digits = 4) => withUnit(value, 1000, ['ns', 'µs', 'ms', 's'], digits),
  bytes: (value) => withUnit(value, 1024, ['B', 'KB', 'MB', 'GB'], 4),
  fraction: (value) => `${Number((100 * value).toPrecision(3))}%`,
  oneIn: (value) => `${Number((100 - 100 / value).toPrecision(Math.ceil(Math.log10(value)) + 2))}%`,
};

function powersOfTen(min, max) {
  const powers = [];
  for (let exponent = Math.ceil(Math.log10(min)); 10 ** exponent <= max; exponent++) {
    powers.push(10 ** exponent);
  }
  return powers;
}

function multiplesOfPowerOfTwo(min, max) {
  const step = 2 ** Math.ceil(Math.log2((max - min) / 8));
  const multiples = [];
  for (let value = Math.ceil(min / step) * step; value <= max; value += step) {
    multiples.push(value);
  }
  return multiples;
}

// Replaces Chart.js's ticks where others are rounder in the axis's unit.
function chooseTicks(axis, scale) {
  let values = [];
  if (axis.logarithmic) {
    values = powersOfTen(scale.min, scale.max);
  } else if (axis.unit === 'bytes' && scale.max > scale.min) {
    values = multiplesOfPowerOfTwo(scale.min, scale.max);
  }
  if (values.length >= 2) {
    scale.ticks = values.map((value) => ({value}));
  }
}

// Ends a logarithmic axis on a tick, so that the worst case lies below a labelled line.
function roundUp(axis, scale) {
  if (axis.logarithmic && scale.axis === 'y' && scale.max > 0) {
    scale.max = 10 ** Math.ceil(Math.log10(scale.max));
  }
}

function scaleOptions(axis) {
  return {
    type: axis.logarithmic ? 'logarithmic' : 'linear',
    beginAtZero: !axis.logarithmic,
    suggestedMax: axis.unit === 'fraction' ? 1 : undefined,
    title: {display: true, text: axis.title},
    grid: {color: '#eaeef2'},
    ticks: {maxRotation: 0, maxTicksLimit: 9, callback: (value) => FORMATS[axis.unit](value)},
    afterDataLimits: (scale) => roundUp(axis, scale),
    afterBuildTicks: (scale) => chooseTicks(axis, scale),
  };
}

// Series whose names agree up to a comma are a family: one colour, and a dash pattern for each.
function dataset(series, index, all) {
  const families = all.map(({name}) => name.split(',')[0]);
  const family = families[index];
  const colour = COLOURS[[...new Set(families)].indexOf(family) % COLOURS.length];
  const elders = families.slice(0, index).filter((other) => other === family).length;
  return {
    label: series.name,
    data: series.points,
    showLine: true,
    borderColor: colour,
    backgroundColor: 'transparent',
    pointBackgroundColor: colour,
    borderDash: DASHES[elders % DASHES.length],
    borderWidth: all.some(({points}) => points.length > 200) ? 1 : 2,
    pointRadius: series.points.length > 20 ? 0 : 2.5,
  };
}

function drawChart(canvas, {x, y, series}) {
  const label = (item) =>
    `${item.dataset.label}: ${FORMATS[y.unit](item.raw.y)} at ${FORMATS[x.unit](item.raw.x)}`;
  return new Chart(canvas, {
    type: 'scatter',
    data: {datasets: series.map(dataset)},
    options: {
      interaction: {mode: 'nearest', intersect: false},
      scales: {x: scaleOptions(x), y: scaleOptions(y)},
      plugins: {legend: {labels: {boxWidth: 22, boxHeight: 8}}, tooltip: {callbacks: {label}}},
    },
  });
}

function paintLane({ctx, scales}, lane, index) {
  const middle = scales.y.getPixelForValue(index);
  const paint = (intervals, colour, height) => {
    ctx.fillStyle = colour;
    for (const [start, end] of intervals) {
      const left = scales.x.getPixelForValue(start);
      const width = Math.max(1, scales.x.getPixelForValue(end) - left);
      ctx.fillRect(left, middle - height / 2, width, height);
    }
  };
  const colour = index === 0 ? COLOURS[1] : COLOURS[0];
  paint(lane.crowds, `${colour}66`, 14);
  paint(lane.spans, colour, 14);
  paint(lane.misses.map((time) => [time, time]), '#000000', LANE_HEIGHT - 2);
}

function drawTimeline(canvas, {window: [min, max], lanes}) {
  canvas.parentElement.style.height = `${40 + LANE_HEIGHT * lanes.length}px`;
  // A narrow window late in a run needs more digits to tell its ticks apart.
  const digits = 3 + Math.ceil(Math.log10((max + 1) / (max - min + 1)));
  const shorten = (name) => (name.length > 32 ? `${name.slice(0, 31)}…` : name);
  const ticks = {maxRotation: 0, includeBounds: false};
  return new Chart(canvas, {
    type: 'scatter',
    options: {
      scales: {
        x: {min, max, ticks: {...ticks, callback: (time) => FORMATS.time(time, digits)}},
        y: {
          type: 'category',
          labels: lanes.map((lane) => shorten(lane.name)),
          offset: true,
          grid: {display: false},
          ticks: {autoSkip: false},
        },
      },
      plugins: {legend: {display: false}},
    },
    plugins: [{afterDraw: (chart) => lanes.forEach((lane, index) => paintLane(chart, lane, index))}],
  });
}

Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.color = '#424a53';
for (const figure of document.querySelectorAll('figure')) {
  const draw = figure.classList.contains('timeline') ? drawTimeline : drawChart;
  draw(figure.querySelector('canvas'), JSON.parse(figure.dataset.figure));
  figure.classList.add('drawn');
}
