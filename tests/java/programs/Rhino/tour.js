// Closures, generators, regular expressions, JSON, errors, and calls into Java and back.
const print = text => java.lang.System.out.println(String(text));

function* primes() {
  const found = [];
  for (let n = 2; ; n++) {
    if (found.every(p => n % p !== 0)) {
      found.push(n);
      yield n;
    }
  }
}

const counts = new Map();
for (let prime of primes()) {
  if (prime > 200) break;
  counts.set(prime % 10, (counts.get(prime % 10) || 0) + 1);
}
print(JSON.stringify(Array.from(counts).sort((a, b) => b[1] - a[1] || a[0] - b[0])));
print("2021-03-28".replace(/(\d+)-(\d+)-(\d+)/, "$3.$2.$1") + " " + new Date(0).toISOString());
print([0.1 + 0.2, (1e21).toString(36), Math.sqrt(2).toFixed(9), -7 >>> 1, 2 ** 53]);

try {
  null.field;
} catch (error) {
  print(error.name + " in line " + error.lineNumber);
}

const words = new java.util.ArrayList(["pear", "fig", "quince"]);
words.sort((a, b) => a.length - b.length);
print(words + " " + new JavaAdapter(java.lang.Object, {toString: () => "adapted"}));
