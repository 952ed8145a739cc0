// Installs what is missing, saying what. It asks first at a terminal, and elsewhere needs leave to use apt.
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { announce, Failure, onPath, outputOf, run } from "./process.js";
import { hasOlderBoost, privateBoost, tools } from "./tools.js";

/** @import { Tool } from "./tools.js" */

const atTerminal = () => Boolean(process.stdin.isTTY && process.stderr.isTTY && !process.env.CI);

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** @param {string} byHand What to run instead, if the answer is no. */
async function askToGoOn(byHand) {
  if (!atTerminal()) return;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question("Install them now? [Y/n] ").catch(() => "no");
  terminal.close();
  if (!/^\s*(y|yes|)\s*$/i.test(answer))
    throw new Failure(`Nothing was installed. To do it yourself:\n  ${byHand}`);
}

function checkNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  throw new Failure(
    `Building Racine needs Node 20.19, 22.12 or later, and this is Node ${process.versions.node}. See https://nodejs.org.`,
  );
}

/** The words that give a command root's rights, or null where they cannot be had. */
function asRoot() {
  if (process.getuid?.() === 0) return [];
  return onPath("sudo") && (atTerminal() || outputOf(["sudo", "-n", "true"]) !== null) ? ["sudo"] : null;
}

/** @param {Tool[]} missing */
const listOf = (missing) => missing.map(({ name }) => `  - ${name}`).join("\n");

/** Later releases of Debian have only a later Boost. */
function boostPackage() {
  const [preferred] = tools.boost.packages;
  return outputOf(["apt-cache", "show", preferred]) ? preferred : "libboost-dev";
}

function unpackBoost() {
  announce(`An older Boost is installed and stays so. The newer headers go in ${privateBoost}`);
  mkdirSync(privateBoost, { recursive: true });
  run(["apt-get", "download", boostPackage()], { cwd: privateBoost, log: true });
  const archives = readdirSync(privateBoost).filter((name) => name.endsWith(".deb"));
  run(["dpkg-deb", "--extract", ...archives, "."], { cwd: privateBoost, log: true });
}

/**
 * @param {Tool[]} missing
 * @param {boolean} unasked
 */
async function installDebianPackages(missing, unasked) {
  const names = missing.flatMap(({ packages }) => packages).join(" ");
  const byHand = `sudo apt-get update && sudo apt-get install --no-install-recommends ${names}`;
  if (!onPath("apt-get")) {
    throw new Failure(
      `Install these, then try again:\n${listOf(missing)}\nOn Debian 12 that is:\n  ${byHand}`,
    );
  }
  const lack = `Some Debian packages are missing. Install them, then try again:\n  ${byHand}`;
  if (!atTerminal() && !unasked)
    throw new Failure(`${lack}\nOr set RACINE_INSTALL=1 to have them installed.`);
  const rights = asRoot();
  if (!rights) throw new Failure(lack);
  announce(`Debian packages to install${rights.length > 0 ? ", through sudo" : ""}: ${names}`);
  await askToGoOn(byHand);

  const apt = [
    ...rights,
    "env",
    "DEBIAN_FRONTEND=noninteractive",
    "apt-get",
    "-q",
    "-o",
    "DPkg::Lock::Timeout=300",
  ];
  try {
    run([...apt, "update"], { log: true });
  } catch {
    announce("The package lists could not all be updated. Trying with those that there are");
  }
  const unpack = missing.includes(tools.boost) && hasOlderBoost();
  const packages = missing.flatMap((tool) =>
    tool !== tools.boost ? tool.packages : unpack ? [] : boostPackage(),
  );
  run([...apt, "install", "--yes", "--no-install-recommends", "--no-remove", ...packages], { log: true });
  if (unpack) unpackBoost();
}

async function installNpmPackages() {
  const { packages } = readJson("package-lock.json");
  const missing = Object.keys(packages[""].devDependencies).filter((name) => {
    const folder = `node_modules/${name}`;
    return (
      !existsSync(`${folder}/package.json`) ||
      readJson(`${folder}/package.json`).version !== packages[folder].version
    );
  });
  if (missing.length === 0) return;
  announce(`npm packages to install in node_modules: ${missing.join(" ")}`);
  await askToGoOn("npm ci");
  // The last two undo what an enclosing `npm install --global` or `npm pack --dry-run` hands down.
  const flags = [
    "--no-save",
    "--include=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
    "--global=false",
    "--dry-run=false",
  ];
  run(["npm", "install", ...flags], { log: true });
}

/**
 * @param {Tool[]} needed The system's tools that the task needs.
 * @param {{ mayInstall?: boolean }} [options] With `mayInstall`, running the task is itself leave to install
 *   them where nobody can be asked. The variable RACINE_INSTALL overrules it, either way.
 */
export async function setUp(needed, { mayInstall = false } = {}) {
  checkNode();
  const { RACINE_INSTALL: leave } = process.env;
  const missing = () => [...new Set(needed)].filter(({ present }) => !present());
  if (missing().length > 0) await installDebianPackages(missing(), leave ? leave === "1" : mayInstall);
  if (missing().length > 0)
    throw new Failure(`These are still missing. Install them, then try again:\n${listOf(missing())}`);
  await installNpmPackages();
}
