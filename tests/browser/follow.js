// Follows the steps of a show or a worksheet from their English words alone, as a pupil would.
const ORDINALS = ["first", "second", "third", "fourth"];

/** What the steps give for a starting number. They may have their numbers in front. */
export function follow(instructions, start, base) {
  const n = start.length;
  const known = { "your starting number": parseInt(start, base), zero: 0 };
  const boxes = [];
  const place = (digit) => {
    const word = digit.replace(/the |digit| /g, "");
    return { last: n - 1, middle: 1 }[word] ?? (Number(word) || ORDINALS.indexOf(word) + 1) - 1;
  };
  const moved = (name, move) => parseInt(move([...known[name].toString(base).padStart(n, "0")]).join(""), base);
  const turned = (name, k) => moved(name, (digits) => [...digits.slice(-k), ...digits.slice(0, -k)]);
  const pairs = {
    "the first two digits": [0, 1],
    "the last two digits": [n - 2, n - 1],
    "the middle two digits": [1, 2],
    "the first and last digits": [0, n - 1],
  };
  const swap = (digits, pair) => {
    const [i, j] = pairs[pair] ?? pair.split(" and ").map(place);
    return digits.with(i, digits[j]).with(j, digits[i]);
  };
  const value = (name) => known[name] ?? parseInt(name.replace("−", "-"), base);
  const box = (times) => {
    boxes.push({ times, value: known["the new number"] });
    return known["the new number"];
  };
  const addUp = (sign) => boxes.reduce((total, { times, value }) => total + sign(times) * value, 0);
  const multiply = () => {
    for (const each of boxes) each.value *= Math.abs(each.times);
  };
  const answers = [];
  const readings = [
    [/^Go back to the answer of step (\d+)/, (step) => (known["that answer"] = answers[step - 1])],
    [/^Write (.*) backwards/, (name) => moved(name, (digits) => digits.reverse())],
    [/^Move the last (\d*) ?digits? of (.*) to the front/, (k, name) => turned(name, Number(k || 1))],
    [/^Move the first digit of (.*) to the end/, (name) => turned(name, n - 1)],
    [/^Swap (.*) of (.*), and also (.*)/, (one, name, other) => moved(name, (it) => swap(swap(it, one), other))],
    [/^Swap (.*) of (.*)/, (pair, name) => moved(name, (digits) => swap(digits, pair))],
    [
      /^Write the digits of (.*) in this order: (.*)/,
      (name, order) => moved(name, (digits) => order.split(", ").map((digit) => digits[place(digit)])),
    ],
    [/^Double (.*)/, (name) => 2 * known[name]],
    [/^Multiply (.*) by (.*)/, (name, by) => known[name] * value(by)],
    [/^Look at (.*) and (.*)/, (one, other) => known[one] - known[other]],
    [/^Subtract the smaller from the larger/, () => Math.abs(known["the new number"])],
    [/^Subtract (.*) from (.*)/, (taken, from) => known[from] - value(taken)],
    [/^Add (.*) to (.*)/, (amount, name) => value(amount) + known[name]],
    [/^Write down (.*)/, value],
    [/^Put the answer in a box$/, () => box(1)],
    [/^Put the answer in a box, with a minus sign in front/, () => box(-1)],
    [/^Put the answer in a box, with “\W*?(−?\w+)\s×/, (times) => box(value(times))],
    [/^Multiply each box that has a number in front/, multiply],
    [/^Add up the boxes$/, () => addUp(() => 1)],
    [/^Add up the boxes, but subtract those with a minus sign/, () => addUp(Math.sign)],
  ];
  for (const step of instructions) {
    for (const sentence of step.replace(/^\d+\. |\.$/g, "").split(". ")) {
      const [pattern, work] = readings.find(([pattern]) => pattern.test(sentence));
      known["the new number"] = work(...sentence.match(pattern).slice(1));
    }
    known["your last answer"] = known["the new number"];
    answers.push(known["the new number"]);
  }
  return known["your last answer"];
}
