// The address after # holds the chosen roof, so that a link, Back and a reload all show the same.
const LANGUAGE_NAMES = { en: "English", es: "Español" };

function addressOf(roof, count) {
  const asked = new URLSearchParams(roof ? { building: roof.id } : {});
  if (roof && count < roof.panels.length) asked.set("panels", count);
  if (language !== site.language) asked.set("language", language);
  return `#${asked}`;
}

function asked(name) {
  return new URLSearchParams(location.hash.slice(1)).get(name);
}

function alertWith(text) {
  Object.assign(byId("alert"), { textContent: text, hidden: !text });
}

function writeFrame() {
  const code = asked("language");
  useLanguage(Object.keys(site.words).includes(code) ? code : site.language);
  const other = Object.keys(site.words).find((each) => each !== language);
  Object.assign(byId("language"), { textContent: LANGUAGE_NAMES[other], lang: other });
  byId("title").textContent = site.title || words.title;
  byId("search").placeholder = site.hasAddresses ? words.search : words.searchById;
  byId("search").setAttribute("aria-label", byId("search").placeholder);
  writeLegend();
}

async function follow() {
  const hash = location.hash, id = asked("building");
  const roof = id === null ? null : await roofById(id);
  if (hash !== location.hash) return;
  writeFrame();
  alertWith(id !== null && !roof ? say("unknown", { id }) : "");
  document.body.classList.toggle("chosen", roof !== null);
  document.title = [roof && (roof.address || say("building", { id })), byId("title").textContent].filter(Boolean).join(" · ");
  if (!roof) {
    showTotals();
    map.invalidateSize({ animate: false });
    return markRoof(null);
  }
  const all = roof.panels.length, count = Math.min(Math.max(parseInt(asked("panels")) || all, 1), all);
  const onCount = (best) => {
    markRoof(roof, best);
    location.replace((followed = addressOf(roof, best)));
  };
  showRoof(roof, count, onCount, () => (location.hash = addressOf(null)));
  if (roof.id !== chosenId) {
    goTo(roof);
    byId("sheet").scrollTop = 0;
    byId("sheet").focus({ preventScroll: true });
  }
  markRoof(roof, count);
}

// The address that the slider last set, which the sheet already shows.
let followed;

async function start() {
  site = await load("site");
  const choose = (id) => {
    const hash = addressOf({ id, panels: [] }, 0);
    hash === location.hash ? roofById(id).then(goTo) : (location.hash = hash);
  };
  byId("legend").open = matchMedia("(min-width: 761px)").matches;
  startMap(choose);
  startSearch(choose);
  byId("language").onclick = () => {
    const kept = new URLSearchParams(location.hash.slice(1));
    kept.set("language", byId("language").lang);
    location.replace(`#${kept}`);
  };
  addEventListener("hashchange", () => {
    if (location.hash === followed) return;
    followed = null;
    follow();
  });
  addEventListener("unhandledrejection", () => alertWith(words.missing));
  await follow();
  map.on("moveend", drawView);
  await drawView();
  document.body.dataset.ready = "";
}

start();
