import cytoscape from "cytoscape";
import simmatch from "simmatch/cytoscape";

cytoscape.use(simmatch);

const PACKAGES = ["app", "server", "store", "tools"];

const cy = cytoscape({
  container: document.querySelector("main"),
  elements: PACKAGES.map((id) => ({ data: { id, color: "#f1f4f7" } })),
  style: [
    { selector: "node", style: { label: "data(id)", "background-color": "data(color)" } },
    { selector: ":childless", style: { shape: "round-rectangle", width: 76, height: 28 } },
    { selector: ":childless", style: { color: "#fff", "text-valign": "center" } },
    { selector: ":parent", style: { "border-color": "#b8c2cc" } },
    { selector: "edge", style: { width: 2, "line-color": "#b8c2cc", "curve-style": "straight" } },
    { selector: "edge", style: { "target-arrow-shape": "triangle", "target-arrow-color": "#b8c2cc" } },
  ],
});

let count = 0;

/** Adds a module to a package. An older one there imports it, or at first one in `app`. */
function grow(color) {
  const [turn, index] = [count % PACKAGES.length, Math.floor(count / PACKAGES.length)];
  const parent = PACKAGES[turn];
  const id = `${parent} ${index}`;
  const importer = index > 0 ? `${parent} ${Math.floor(index * ((count * 0.618034) % 1))}` : "app 0";
  cy.add({ data: { id, parent, color } });
  if (count++ > 0) cy.add({ data: { source: importer, target: id } });
}

while (count < 28) grow("#2b6cb0");
cy.layout({ name: "simmatch", flow: "right", padding: 60 }).run();

document.querySelector("button").onclick = () => {
  for (let i = 0; i < 4; i++) grow("#dd6b20");
  cy.layout({ name: "simmatch", flow: "right", animate: true, fit: false }).run();
};
