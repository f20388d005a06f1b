// Prints a receipt: `node receipt.js PRICES < ORDER`. It is the port of receipt.c, line by line.
import {
  cstr,
  ERANGE,
  errno,
  type FILE,
  fclose,
  fgets,
  fopen,
  fprintf,
  getline,
  isspace,
  perror,
  printf,
  type Ref,
  ref,
  sscanf,
  stderr,
  stdin,
  strcasecmp,
  strcspn,
  strlen,
  strspn,
  strtok,
  strtol,
} from '@charstar/libc';

const MAX_ITEMS = 64;

interface Item {
  name: Uint8Array;
  price: Ref<number>;
}

const items: Item[] = [];
let count = 0;

// A price list has lines such as "green tea = 3.20  # a comment".
function readPrices(file: FILE): void {
  const line = cstr('', 128);
  while (count < MAX_ITEMS && fgets(line, line.length, file)) {
    const item = { name: cstr('', 24), price: ref(0) };
    line[strcspn(line, '#')] = 0;
    if (sscanf(line, ' %23[^=]= %lf', item.name, item.price) !== 2) continue;
    for (let n = strlen(item.name); n > 0 && isspace(item.name[n - 1] ?? 0); n--) item.name[n - 1] = 0;
    items[count++] = item;
  }
}

function find(name: Uint8Array): Item | null {
  for (const item of items) if (strcasecmp(item.name, name) === 0) return item;
  return null;
}

// An order has entries such as "2 green tea", between commas. Returns the entry's cost.
function printEntry(entry: Uint8Array, number: number): number {
  const end = ref(0);
  errno.value = 0;
  const quantity = strtol(entry, end, 10);
  const name = entry.subarray(end.value + strspn(entry.subarray(end.value), ' \t'));
  const item = find(name);
  if (errno.value === ERANGE) {
    fprintf(stderr, 'line %d: %.12s...: %m\n', number, entry);
  } else if (end.value === 0 || item === null) {
    fprintf(stderr, 'line %d: cannot read "%s"\n', number, entry);
  } else {
    printf('%4ld x %-16s %9.2f\n', quantity, item.name, Number(quantity) * item.price.value);
    return Number(quantity) * item.price.value;
  }
  return 0;
}

function main(argv: string[]): number {
  const path = argv[1] ?? 'prices.txt';
  const file = fopen(path, 'r');
  if (file === null) {
    perror(path);
    return 1;
  }
  readPrices(file);
  fclose(file);

  const line = ref<Uint8Array | null>(null);
  const size = ref(0);
  let total = 0;
  for (let number = 1; getline(line, size, stdin) !== -1; number++) {
    for (let entry = strtok(line.value, ',\r\n'); entry; entry = strtok(null, ',\r\n'))
      total += printEntry(entry, number);
  }
  printf('%-23s %9.2f\n', 'total', total);
  return 0;
}

process.exitCode = main(process.argv.slice(1));
