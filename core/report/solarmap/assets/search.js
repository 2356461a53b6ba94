// The search box. Its index loads with the first letter typed.
const LISTED_MATCHES = 8;

// Without case, accents or punctuation, and with a space before each word.
function folded(text) {
  return ` ${text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim()} `;
}

// Each word typed must begin a word of the address. Whole words and the id itself come first.
async function matches(query) {
  const index = await load("search", (rows) =>
    rows.map(([id, address, ...texts]) => ({ id, address, key: folded([address, ...texts].join(" ")), idKey: folded(id) })),
  );
  const whole = folded(query), typed = whole.split(" ").filter(Boolean), found = [];
  for (const entry of typed.length ? index : []) {
    if (typed.every((word) => entry.key.includes(` ${word}`))) {
      const misses = typed.filter((word) => !entry.key.includes(` ${word} `)).length;
      found.push([entry.idKey === whole ? -1 : misses, entry]);
    } else if (entry.idKey.startsWith(whole.trimEnd())) {
      found.push([entry.idKey === whole ? -1 : typed.length + 1, entry]);
    }
  }
  const order = new Intl.Collator(language, { numeric: true });
  const label = (entry) => entry.address || entry.id;
  if (found.length < 2000) found.sort((a, b) => order.compare(label(a[1]), label(b[1])));
  return found.sort((a, b) => a[0] - b[0]).map(([, entry]) => entry);
}

function startSearch(onPick) {
  const box = byId("search"), list = byId("matches");
  let found = [], active = 0, current = Promise.resolve();
  const open = (isOpen) => {
    list.hidden = !isOpen;
    box.setAttribute("aria-expanded", isOpen);
  };
  const pick = (entry) => {
    open(false);
    if (entry) onPick(entry.id);
  };
  const write = () => {
    const option = (entry, i) => {
      const name = say("building", { id: entry.id });
      const item = make("li", { id: `match-${i}`, role: "option", "aria-selected": i === active },
        entry.address || name, entry.address && make("small", {}, name));
      item.onmousedown = (event) => event.preventDefault();
      item.onclick = () => pick(entry);
      return item;
    };
    const more = found.length - LISTED_MATCHES;
    const remark = !found.length ? words.noMatch : more > 0 && say("moreMatches", { count: number(more) });
    list.replaceChildren(...found.slice(0, LISTED_MATCHES).map(option));
    if (remark) list.append(make("li", { class: "small", role: "option", "aria-disabled": true }, remark));
    box.setAttribute("aria-activedescendant", found.length ? `match-${active}` : "");
    open(box.value.trim() !== "");
  };
  box.oninput = () => {
    const query = box.value;
    current = matches(query).then((entries) => {
      if (query !== box.value) return;
      [found, active] = [entries, 0];
      write();
    });
  };
  box.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key], listed = Math.min(found.length, LISTED_MATCHES);
    if (event.key === "Escape") open(false);
    if (!step || !listed) return;
    event.preventDefault();
    active = (active + step + listed) % listed;
    write();
  };
  box.onblur = () => open(false);
  byId("finder").onsubmit = (event) => {
    event.preventDefault();
    current.then(() => found.length && pick(found[active]));
  };
}
