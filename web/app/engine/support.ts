const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const oneFunction = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];

/** Whether a module whose only function runs these instructions is valid here. */
function accepts(instructions: number[]): boolean {
  const body = [0, ...instructions, 0x0b];
  const code = [10, body.length + 2, 1, body.length, ...body];
  return WebAssembly.validate(new Uint8Array([...header, ...oneFunction, ...code]));
}

/** The engine needs WebAssembly with SIMD and exceptions. */
export function canRunEngine(): boolean {
  const splatAndDrop = [0x41, 0, 0xfd, 0x0f, 0x1a];
  const tryCatchAll = [0x06, 0x40, 0x19, 0x0b];
  return typeof WebAssembly === "object" && accepts(splatAndDrop) && accepts(tryCatchAll);
}
