// The release ships its wasm in the LZMA format, which is a fifth smaller than gzip makes it and
// does not depend on the host compressing anything. Browsers have no decoder for it.

/**
 * Decodes an `.lzma` stream that was made with lc=4, lp=0 and pb=0, while it is still arriving.
 * @param {Response} response
 * @param {number} size of the result, in bytes
 * @returns {Promise<Uint8Array>}
 */
export async function unpack(response, size) {
  if (!response.ok || !response.body) throw new Error(`The download failed with status ${response.status}.`);
  const reader = response.body.getReader();
  // No step of the decoder reads more than MARGIN bytes.
  const [MARGIN, packed] = [64, new Uint8Array(size)];
  let [arrived, read, complete] = [0, 18, false];
  const receive = async () => {
    while (!complete && arrived < read + MARGIN) {
      const { value = [], done } = await reader.read();
      packed.set(value, arrived);
      [arrived, complete] = [arrived + value.length, done];
    }
    if (read > arrived) throw new Error("The download is incomplete.");
  };
  await receive();

  // Where each model's probabilities start in one table.
  const [IS_MATCH, IS_REPEAT, IS_OLDER, IS_THIRD, IS_FOURTH, IS_LONG] = [0, 12, 24, 36, 48, 60];
  const [SLOT, NEAR, ALIGN, MATCH_LENGTH, REPEAT_LENGTH, LITERAL] = [72, 328, 456, 472, 752, 1032];
  const odds = new Uint16Array(LITERAL + 16 * 0x300).fill(1024);
  const out = new Uint8Array(size);
  // The range coder's two unsigned words. They start after a 13-byte header and a zero.
  const coder = Uint32Array.of(0xffffffff, new DataView(packed.buffer).getUint32(14));

  const refill = () => {
    if (coder[0] >= 1 << 24) return;
    coder[0] <<= 8;
    coder[1] = (coder[1] << 8) | packed[read++];
  };
  /** @type {(model: number) => number} */
  const bit = (model) => {
    const bound = (coder[0] >>> 11) * odds[model];
    const one = coder[1] >= bound;
    coder[0] = one ? coder[0] - bound : bound;
    coder[1] -= one ? bound : 0;
    odds[model] += one ? -(odds[model] >> 5) : (2048 - odds[model]) >> 5;
    refill();
    return one ? 1 : 0;
  };
  const evenBit = () => {
    coder[0] >>>= 1;
    const one = coder[1] >= coder[0];
    coder[1] -= one ? coder[0] : 0;
    refill();
    return one ? 1 : 0;
  };
  /** @type {(model: number, bits: number, node?: number) => number} */
  const highFirst = (model, bits, node = 1) => {
    while (node >> bits === 0) node = 2 * node + bit(model + node);
    return node - (1 << bits);
  };
  /** @type {(model: number, bits: number) => number} */
  const lowFirst = (model, bits) => {
    let value = 0;
    for (let place = 0, node = 1; place < bits; place++) {
      node = 2 * node + bit(model + node);
      value |= (node & 1) << place;
    }
    return value;
  };
  /** @type {(model: number) => number} */
  const length = (model) => {
    if (!bit(model)) return 2 + highFirst(model + 2, 3);
    return bit(model + 1) ? 18 + highFirst(model + 18, 8) : 10 + highFirst(model + 10, 3);
  };
  /** @type {(count: number) => number} */
  const distance = (count) => {
    const slot = highFirst(SLOT + 64 * Math.min(count - 2, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    let value = (2 + (slot & 1)) << bits;
    if (slot < 14) return value + lowFirst(NEAR + value - slot, bits);
    for (let place = bits - 1; place >= 4; place--) value += evenBit() << place;
    return value + lowFirst(ALIGN, 4);
  };
  // After a match, the byte that would have continued it predicts the next, until they differ.
  /** @type {(previous: number, predicted: number) => number} */
  const literal = (previous, predicted) => {
    const model = LITERAL + 0x300 * (previous >> 4);
    let node = 1;
    for (let place = 7, agrees = predicted >= 0; agrees && place >= 0; place--) {
      const expected = (predicted >> place) & 1;
      node = 2 * node + bit(model + 0x100 * (1 + expected) + node);
      agrees = (node & 1) === expected;
    }
    return highFirst(model, 8, node);
  };

  const recent = [0, 0, 0, 0];
  for (let at = 0, state = 0; at < size;) {
    if (arrived < read + MARGIN) await receive();
    if (!bit(IS_MATCH + state)) {
      out[at] = literal(at ? out[at - 1] : 0, state < 7 ? -1 : out[at - recent[0] - 1]);
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let count = 1;
    let which = 3;
    let back;
    if (bit(IS_REPEAT + state)) {
      which = !bit(IS_OLDER + state) ? 0 : !bit(IS_THIRD + state) ? 1 : 2 + bit(IS_FOURTH + state);
      if (which > 0 || bit(IS_LONG + state)) count = length(REPEAT_LENGTH);
      back = recent[which];
      state = state >= 7 ? 11 : count === 1 ? 9 : 8;
    } else {
      count = length(MATCH_LENGTH);
      back = distance(count);
      state = state >= 7 ? 10 : 7;
    }
    for (; which > 0; which--) recent[which] = recent[which - 1];
    recent[0] = back;
    for (; count > 0; count--, at++) out[at] = out[at - back - 1];
  }
  return out;
}
