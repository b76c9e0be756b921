// Reads the lists that predella/write/search/postings.py writes.

const MORE = 40;
const LAST = 93;

function numbers(text) {
  const found = new Int32Array(text.length);
  let length = 0;
  let number = 0;
  for (let n = 0; n < text.length; n++) {
    const code = text.charCodeAt(n);
    if (code < LAST) {
      number = (number + code - MORE) << 5;
    } else {
      found[length++] = number + code - LAST;
      number = 0;
    }
  }
  return found.subarray(0, length);
}

// Each is an object's number times the stride, plus a grade.
export function entries(text, stride = 1) {
  const found = numbers(text);
  for (let n = 1; n < found.length; n++) found[n] += found[n - 1] - (found[n - 1] % stride);
  return found;
}

export function steps(text) {
  let last = 0;
  return numbers(text).map((step) => (last += step % 2 ? -(step + 1) / 2 : step / 2));
}
