// The little that the build reads and rewrites in a module's binary form.

/**
 * @param {number} value
 * @returns {number[]}
 */
const leb128 = (value) => (value < 128 ? [value] : [128 | (value & 127), ...leb128(value >> 7)]);
/** @param {Buffer} bytes */
const sized = (bytes) => Buffer.concat([Buffer.from(leb128(bytes.length)), bytes]);
/** @param {string} name */
const text = (name) => sized(Buffer.from(name));
/** @param {Buffer[]} items */
const vector = (items) => Buffer.concat([Buffer.from(leb128(items.length)), ...items]);
/** @param {{ id: number, body: Buffer }} section */
const framed = ({ id, body }) => Buffer.concat([Buffer.from([id]), sized(body)]);

/** @param {Buffer} bytes */
function reader(bytes) {
  let place = 0;
  const number = () => {
    let value = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = bytes[place++];
      value += (byte & 127) * scale;
    }
    return value;
  };
  const block = () => {
    const length = number();
    place += length;
    return bytes.subarray(place - length, place);
  };
  const sections = () => {
    const found = [];
    while (place < bytes.length) found.push({ id: number(), body: block() });
    return found;
  };
  return { number, block, sections };
}

const [HEADER, CUSTOM, IMPORTS, FUNCTION_NAMES] = [8, 0, 2, 1];
/** @param {Buffer} module */
const sectionsOf = (module) => reader(module.subarray(HEADER)).sections();
/**
 * @param {Buffer} module
 * @param {{ id: number, body: Buffer }[]} sections
 */
const withSections = (module, sections) =>
  Buffer.concat([module.subarray(0, HEADER), ...sections.map(framed)]);

/**
 * By index, less the number that tells apart two of one name.
 * @param {Buffer} module
 */
export function functionNames(module) {
  const customs = sectionsOf(module).flatMap(({ id, body }) => (id === CUSTOM ? reader(body) : []));
  const subsections = customs.find((custom) => custom.block().toString() === "name")?.sections();
  const body = subsections?.find(({ id }) => id === FUNCTION_NAMES)?.body;
  if (!body) throw new Error("The module does not name its functions.");
  const entries = reader(body);
  /** @type {string[]} */
  const names = [];
  for (let left = entries.number(); left > 0; left--)
    names[entries.number()] = entries
      .block()
      .toString()
      .replace(/\.\d+$/, "");
  return Array.from(names, (name) => name ?? "");
}

/**
 * @param {Buffer} module
 * @param {string[]} names
 */
export function withFunctionNames(module, names) {
  const entries = names.map((name, index) => Buffer.concat([Buffer.from(leb128(index)), text(name)]));
  const body = Buffer.concat([text("name"), framed({ id: FUNCTION_NAMES, body: vector(entries) })]);
  return withSections(module, [
    ...sectionsOf(module).filter(({ id }) => id !== CUSTOM),
    { id: CUSTOM, body },
  ]);
}

/**
 * Renames what is imported from those namespaces. The module must import nothing but functions.
 * @param {Buffer} module
 * @param {string[]} namespaces
 */
export function withImportsNamedByType(module, namespaces) {
  const renamed = (/** @type {Buffer} */ body) => {
    const imports = reader(body);
    return vector(
      Array.from({ length: imports.number() }, () => {
        const [namespace, name] = [imports.block().toString(), imports.block().toString()];
        if (imports.number() !== 0) throw new Error(`The import ${name} is not a function.`);
        const type = imports.number();
        const field = namespaces.includes(namespace) ? String(type) : name;
        return Buffer.concat([text(namespace), text(field), Buffer.from([0, ...leb128(type)])]);
      }),
    );
  };
  return withSections(
    module,
    sectionsOf(module).map(({ id, body }) => ({ id, body: id === IMPORTS ? renamed(body) : body })),
  );
}
