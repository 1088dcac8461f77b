// How long a lock of 5,000 packages takes to read, beside its parser alone: npx tsx test/bench/locks.ts [FORMAT]
// It measures the built package, so run `npm run build` first. Both sides start from the file's bytes, in processes of their own.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRandom } from "../../src/graph/random.ts";

const SIZE = 5000;
const PROCESSES = 3;
/** A process reads the file this often, or as often as the milliseconds allow, but at least three times. */
const [ROUNDS, MILLISECONDS] = [30, 4000];

const random = createRandom(1);
const pick = (count) => Math.floor(random() * count);
const hash = (text, kind, encoding) => createHash(kind).update(text).digest(encoding);
const address = ({ name, version }) => `https://packages.example.org/${name}/-/${name}-${version}.tgz`;
const integrity = ({ id }) => `sha512-${hash(id, "sha512", "base64")}`;
const checksum = ({ id }) => hash(id, "sha256", "hex");

/** A tenth are second versions. Each needs two others on average, where this project's own lock has 1.5. */
const packages = Array.from({ length: SIZE }, (_, i) => {
  const [name, version] = [
    `package-${i % (0.9 * SIZE)}`,
    `${i < 0.9 * SIZE ? 2 : 1}.${pick(20)}.${pick(10)}`,
  ];
  return { name, version, id: `${name}@${version}`, needs: [] as any[] };
});
const [hoisted, nested] = [packages.slice(0, 0.9 * SIZE), packages.slice(0.9 * SIZE)];
for (const { needs } of packages)
  needs.push(
    ...new Set(
      Array.from({ length: pick(5) }, () => hoisted[nested.length + pick(hoisted.length - nested.length)]),
    ),
  );
const hostOf = (i) => hoisted.at(-1 - i)!;
nested.forEach((second, i) => hostOf(i).needs.push(second));
const direct = hoisted.slice(0, 100);

const ranges = (needs) => Object.fromEntries(needs.map(({ name, version }) => [name, `^${version}`]));
const each = (list, write) => list.map(write).join("");
const section = (heading, needs, write) => (needs.length > 0 ? heading + each(needs, write) : "");

const JSON_PARSER = ["JSON.parse", "JSON.parse"];
const TOML_PARSER = ["smol-toml", '(await import("smol-toml")).parse'];
// Its search for repeated keys takes quadratic time, which would flatter us.
const YAML_PARSER = [
  "yaml",
  '(({ parse }) => (text) => parse(text, { uniqueKeys: false }))(await import("yaml"))',
];

const FORMATS = {
  npm: [
    JSON_PARSER,
    () => {
      const entry = (own) => ({
        version: own.version,
        resolved: address(own),
        integrity: integrity(own),
        license: "MIT",
        dependencies: own.needs.length > 0 ? ranges(own.needs) : undefined,
        engines: { node: ">=18" },
      });
      const entries = [
        ["", { name: "app", dependencies: ranges(direct) }],
        ...hoisted.map((own) => [`node_modules/${own.name}`, entry(own)]),
        ...nested.map((own, i) => [`node_modules/${hostOf(i).name}/node_modules/${own.name}`, entry(own)]),
      ];
      return JSON.stringify(
        { name: "app", lockfileVersion: 3, packages: Object.fromEntries(entries) },
        null,
        2,
      );
    },
  ],
  Composer: [
    JSON_PARSER,
    () => {
      const entry = (own) => ({
        name: `vendor/${own.id.replace("@", "-")}`,
        version: own.version,
        source: { type: "git", url: address(own), reference: checksum(own).slice(0, 40) },
        dist: { type: "zip", url: address(own), reference: checksum(own).slice(0, 40), shasum: "" },
        require: {
          php: ">=8.1",
          ...Object.fromEntries(own.needs.map(({ id }) => [`vendor/${id.replace("@", "-")}`, "*"])),
        },
        type: "library",
        autoload: { "psr-4": { [`Vendor\\${own.name}\\`]: "src/" } },
        license: ["MIT"],
        description: `What ${own.name} is for`,
        time: "2024-01-01T00:00:00+00:00",
      });
      return JSON.stringify({ "content-hash": "0", packages: packages.map(entry) }, null, 4);
    },
  ],
  pnpm: [
    YAML_PARSER,
    () =>
      `lockfileVersion: '9.0'\n\nimporters:\n\n  .:\n    dependencies:\n` +
      each(
        direct,
        ({ name, version }) =>
          `      ${name}:\n        specifier: ^${version}\n        version: ${version}\n`,
      ) +
      `\npackages:\n${each(packages, (own) => `\n  ${own.id}:\n    resolution: {integrity: ${integrity(own)}}\n`)}\nsnapshots:\n` +
      each(
        packages,
        ({ id, needs }) =>
          `\n  ${id}:${section("\n    dependencies:", needs, ({ name, version }) => `\n      ${name}: ${version}`) || " {}"}\n`,
      ),
  ],
  Yarn: [
    YAML_PARSER,
    () =>
      "__metadata:\n  version: 8\n" +
      each(
        packages,
        (own) =>
          `\n"${own.name}@npm:^${own.version}":\n  version: ${own.version}\n  resolution: "${own.name}@npm:${own.version}"\n` +
          section("  dependencies:\n", own.needs, ({ name, version }) => `    ${name}: "npm:^${version}"\n`) +
          `  checksum: ${checksum(own)}\n  languageName: node\n  linkType: hard\n`,
      ),
  ],
  Cargo: [
    TOML_PARSER,
    () =>
      "version = 4\n" +
      each(
        packages,
        (own) =>
          `\n[[package]]\nname = "${own.name}"\nversion = "${own.version}"\nsource = "registry+https://packages.example.org"\n` +
          `checksum = "${checksum(own)}"\ndependencies = [\n${each(own.needs, ({ name, version }) => ` "${name} ${version}",\n`)}]\n`,
      ),
  ],
  uv: [
    TOML_PARSER,
    () =>
      `version = 1\nrequires-python = ">=3.12"\n\n[[package]]\nname = "app"\nsource = { editable = "." }\n` +
      `dependencies = [\n${each(direct, ({ name, version }) => `    { name = "${name}", version = "${version}" },\n`)}]\n` +
      each(
        packages,
        (own) =>
          `\n[[package]]\nname = "${own.name}"\nversion = "${own.version}"\nsource = { registry = "https://packages.example.org" }\n` +
          `dependencies = [\n${each(own.needs, ({ name, version }) => `    { name = "${name}", version = "${version}" },\n`)}]\n` +
          `sdist = { url = "${address(own)}", hash = "sha256:${checksum(own)}", size = 1000 }\n` +
          `wheels = [\n    { url = "${address(own)}", hash = "sha256:${checksum(own)}", size = 1000 },\n]\n`,
      ),
  ],
  Poetry: [
    TOML_PARSER,
    () =>
      each(
        packages,
        (own) =>
          `[[package]]\nname = "${own.name}"\nversion = "${own.version}"\ndescription = "What it is for"\noptional = false\n` +
          `python-versions = ">=3.9"\ngroups = ["main"]\nfiles = [\n` +
          each(
            ["whl", "tar.gz"],
            (ending) => `    {file = "${own.id}.${ending}", hash = "sha256:${checksum(own)}"},\n`,
          ) +
          `]\n${section("\n[package.dependencies]\n", own.needs, ({ name, version }) => `${name} = "^${version}"\n`)}\n`,
      ) + '[metadata]\nlock-version = "2.1"\n',
  ],
};

/**
 * Milliseconds of CPU, with compiling and collecting on the same thread: for the first run, which loads what it needs, and for
 * the median later one. Each is the least of several processes.
 */
function measure(file, setUp, work) {
  const program = `
    const data = (await import("node:fs")).readFileSync(${JSON.stringify(file)});
    ${setUp};
    const cpu = () => (({ user, system }) => (user + system) / 1000)(process.cpuUsage());
    const times = [];
    for (let round = 0; round < 3 || (round < ${ROUNDS} && times.reduce((a, b) => a + b) < ${MILLISECONDS}); round++) {
      const start = cpu();
      ${work};
      times.push(cpu() - start);
    }
    console.log(JSON.stringify([times.shift(), times.sort((a, b) => a - b)[times.length >> 1]]));`;
  const runs = Array.from({ length: PROCESSES }, () => {
    const cwd = fileURLToPath(new URL("../..", import.meta.url));
    const { stdout, stderr, status } = spawnSync(
      process.execPath,
      ["--single-threaded", "--input-type=module", "-e", program],
      {
        cwd,
        encoding: "utf8",
      },
    );
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  });
  return [0, 1].map((kind) => Math.min(...runs.map((run) => run[kind])));
}

const folder = mkdtempSync(join(tmpdir(), "simmatch-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}\n`);
console.log(
  "| Lock | MB | Parser | First run, ms | Ratio | Later runs, ms | Ratio |\n|---|---|---|---|---|---|---|",
);
for (const [name, [[parser, parse], write]] of Object.entries<any>(FORMATS)) {
  if ((process.argv[2] ?? name) !== name) continue;
  const file = join(folder, name);
  writeFileSync(file, write());
  const ours = measure(
    file,
    'const { readSequence } = await import("./dist/io.js")',
    `const { snapshots } = await readSequence([{ name: "lock", data }]);
     if (snapshots[0].nodes.length < ${SIZE}) throw new Error("packages are missing")`,
  );
  const peer = measure(file, "", `(${parse})(data.toString())`);
  const figures = ours.flatMap((time, kind) => [time.toFixed(0), (time / peer[kind]).toFixed(2)]);
  console.log(`| ${[name, (readFileSync(file).length / 1e6).toFixed(1), parser, ...figures].join(" | ")} |`);
}
