// In Node, the code of a part is loaded when it is first used. Each part has doors: modules that
// export only functions to the rest. The rest is given stand-ins, which load the part when called.
import { relative } from "node:path";

const DOORS = [
  "amounts/read",
  "calendars/part",
  "dialects/java-time",
  "dialects/moment",
  "dialects/strftime",
  "dialects/translate",
  "find/dates",
  "find/log",
  "guess/layout",
  "guess/columns/verdict",
  "mends/adviser",
  "named/layouts",
  "relative/layout",
];

/** What lies in a part's folder, but has to be there on import: the classes that are exported. */
const AT_ONCE = /^(amounts\/(duration|interval|parted|period)|guess\/columns\/infer|find\/index)$/;

const STAND_IN = "\0stand-in:";
const nameOf = (id) => relative("build", id).replaceAll("\\", "/").replace(/\.js$/, "");

/** The file in dist/node/ that a module belongs to. */
export function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  if (id.startsWith(STAND_IN)) return "engine";
  return partOf(nameOf(id)) ?? "engine";
}

function partOf(name) {
  const [folder] = name.split("/");
  return DOORS.some((door) => door.startsWith(`${folder}/`)) && !AT_ONCE.test(name)
    ? folder
    : undefined;
}

export const lazyParts = {
  name: "lazy-parts",
  async resolveId(source, importer) {
    if (!importer || partOf(nameOf(importer))) return null;
    const { id } = await this.resolve(source, importer);
    if (!partOf(nameOf(id))) return null;
    if (!DOORS.includes(nameOf(id))) this.error(`${importer} imports ${id}, which is no door`);
    return STAND_IN + id;
  },
  async load(given) {
    if (!given.startsWith(STAND_IN)) return null;
    const id = given.slice(STAND_IN.length);
    const fileName = `node/door-${nameOf(id).replaceAll("/", "-")}.cjs`;
    this.emitFile({ type: "chunk", id, fileName, preserveSignature: "strict" });
    const { exports } = await this.load({ id });
    const standIns = exports.map(
      (name) =>
        `export function ${name}(...args) { return (door ??= require("../${fileName}")).${name}(...args); }`,
    );
    return ["let door;", ...standIns].join("\n");
  },
};
