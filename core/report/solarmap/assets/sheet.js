// What is said beside the map, and printed: the whole area's totals, or one roof.

function sum(items, key) {
  return items.reduce((total, item) => total + (key ? item[key] : item), 0);
}

function figure(id, label, value, unit) {
  return make("div", {}, make("dt", {}, label),
    make("dd", {}, make("span", { id }, value), unit && make("small", {}, ` ${unit}`)));
}

function facts(rows) {
  const written = rows.filter((row) => row && row[1]);
  return written.length > 0 && make("table", { class: "facts" },
    written.map(([label, value]) => make("tr", {}, make("th", { scope: "row" }, label), make("td", {}, value))));
}

function notice(text, kind = "") {
  return make("p", { class: `notice ${kind}` }, text);
}

function closing(money) {
  const price = (value) => value !== null && `${shortNumber(value, 2, 4)} ${money.currency ?? ""}`.trim();
  const table = facts([
    [words.weather, words.sky],
    [words.survey, site.survey],
    ...(money ? [
      [words.price, price(money.price) && price(money.price) + (money.hourly_prices ? `, ${words.hourly_prices}` : "")],
      [words.export_price, price(money.export_price)],
      [words.billing, words[money.billing]],
      [words.load_from, words[money.load_from]],
      [words.battery_kwh, money.battery_kwh && `${shortNumber(money.battery_kwh, 0, 1)} kWh`],
      [words.lifetime, money.lifetime && `${number(money.lifetime)} ${words.years}`],
    ] : []),
  ]);
  return make("section", { id: "assumptions" }, make("h3", {}, words.assumptions), table,
    make("p", { class: "small" }, words.caveat), make("p", { class: "small" }, words.madeWith));
}

function showTotals() {
  const { buildings, withPanels, panels, kwp, kwh } = site.totals;
  byId("sheet").replaceChildren(make("div", {},
    make("p", { class: "welcome" }, words.welcome),
    site.upperBound && notice(words.upperBound, "warning"),
    make("dl", { class: "figures" },
      figure("total-buildings", words.withPanels, number(withPanels), `/ ${number(buildings)}`),
      figure("total-panels", words.panels, number(panels)),
      figure("total-kwp", words.power, number(kwp, kwp < 1000 ? 1 : 0), "kWp"),
      figure("total-mwh", words.energy, number(kwh / 1000, kwh < 1e6 ? 1 : 0), "MWh")),
    closing()));
}

// `onCount` hears of each move of the slider, and `onClose` of the button.
function showRoof(roof, count, onCount, onClose) {
  const name = say("building", { id: roof.id }), all = roof.panels.length;
  const close = make("button", { type: "button", id: "close", "aria-label": words.back, title: words.back }, "×");
  const print = make("button", { type: "button", id: "print" }, words.print);
  const link = make("a", { id: "link" }, words.link);
  const slider = make("input", { type: "range", id: "count", min: 1, max: all, value: count });
  const parts = { label: make("label", { for: "count" }), plan: make("div"), figures: make("div"), months: make("div") };
  const update = (best) => {
    parts.label.textContent = say("slider", { count: number(best), all: number(all) });
    parts.plan.replaceChildren(plan(roof, best));
    if (all) parts.figures.replaceChildren(figures(roof, best));
    if (all && roof.months) parts.months.replaceChildren(months(roof, best));
    link.href = addressOf(roof, best);
  };
  [close.onclick, print.onclick] = [onClose, () => window.print()];
  slider.oninput = () => {
    update(Number(slider.value));
    onCount(Number(slider.value));
  };
  const reason = words.reasons[roof.status];
  const picked = site.fields.map((field, i) => [field, fieldText(roof.fields[i])]);
  byId("sheet").replaceChildren(make("article", {},
    make("div", { class: "heading" },
      make("div", {}, make("h2", { id: "name" }, roof.address || name), roof.address && make("p", { class: "small" }, name)),
      close),
    all > 0 && site.upperBound && notice(words.upperBound, "warning"),
    all ? reason && roof.status && notice(reason) : make("div", { id: "reason" }, notice(reason ?? words.reasons[""])),
    parts.plan, parts.figures,
    all > 1 && make("div", { class: "slider" }, parts.label, slider),
    make("div", { class: "columns" },
      make("div", {}, parts.months, facts(picked), make("p", { class: "actions" }, print, link)),
      closing(roof.money))));
  update(count);
}

// A whole number may be a year or a postcode, so it is not grouped.
function fieldText(value) {
  return typeof value === "number" && !Number.isInteger(value) ? shortNumber(value, 0, 2) : String(value ?? "");
}

function figures(roof, count) {
  const best = roof.panels.slice(0, count), all = roof.panels.length;
  const money = count === all && roof.money;
  const payback = () => money.payback_years === null
    ? figure("payback", words.payback, "", words.never)
    : figure("payback", words.payback, number(money.payback_years, 1), words.years);
  return make("div", { "aria-live": "polite" },
    make("dl", { class: "figures" },
      figure("panels", words.panels, number(count)),
      figure("kwp", words.power, number(sum(best, "watts") / 1000, 2), "kWp"),
      figure("kwh", words.energy, number(sum(best, "kwh")), "kWh"),
      money && [
        money.cost !== null && figure("cost", words.cost, number(money.cost), money.currency),
        figure("savings", words.savings, number(money.savings), money.currency),
        payback(),
      ]),
    roof.money && !money && make("p", { class: "small" }, say("moneyForAll", { all: number(all) })));
}

function months(roof, count) {
  const share = sum(roof.panels.slice(0, count), "kwh") / sum(roof.months);
  const values = roof.months.map((kwh) => kwh * share), names = words.months.split(" ");
  const row = (kwh, i) => make("tr", {}, make("th", { scope: "row" }, names[i]),
    make("td", { class: "bar" }, make("i", { style: `width:${(100 * kwh) / Math.max(...values) || 0}%` })),
    make("td", { class: "number" }, number(kwh)));
  return make("section", {}, make("h3", {}, words.byMonth), make("table", { id: "months" }, values.map(row)),
    count < roof.panels.length && make("p", { class: "small" }, words.monthsScaled));
}

// North is up. Only the printed sheet shows it: on the screen the map does.
function plan(roof, count) {
  const WIDTH = 680, HEIGHT = 330, MARGIN = 30;
  const [west, south, east, north] = boxOf([...roof.rings.flat(), ...roof.panels.flatMap(({ ring }) => ring)]);
  const scale = Math.min((WIDTH - 4 * MARGIN) / (east - west), (HEIGHT - 1.5 * MARGIN) / (north - south));
  const place = ([x, y]) =>
    [WIDTH / 2 + (x - (west + east) / 2) * scale, HEIGHT / 2 - 10 - (y - (south + north) / 2) * scale].map((v) => v.toFixed(1));
  const path = (kind, rings) => make("path", { class: kind, d: rings.map((ring) => `M${ring.map(place).join("L")}Z`).join("") });
  const panels = roof.panels.map(({ ring }) => ring);
  const power = 10 ** Math.floor(Math.log10(150 / scale));
  const metres = power * [5, 2, 1].find((factor) => factor * power * scale <= 150);
  return make("svg", { id: "plan", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": words.plan },
    path("outline", roof.rings), path("unused", panels.slice(count)), path("used", panels.slice(0, count)),
    make("path", { class: "mark", d: `M10 ${HEIGHT - 12}v6h${metres * scale}v-6M${WIDTH - 20} 60v-36m-6 10l6 -10l6 10` }),
    make("text", { x: 16 + metres * scale, y: HEIGHT - 4 }, `${shortNumber(metres, 0, 2)} m`),
    make("text", { x: WIDTH - 20, y: 18, "text-anchor": "middle" }, words.north));
}
