// The JavaScript printf packages. `syntax` matches a conversion that the package has and that means what it does in C.

const characterArguments = (conversions, args) =>
  args.map((arg, i) =>
    conversions[i]?.endsWith('c') && typeof arg === 'number' ? String.fromCharCode(arg & 255) : arg,
  );

export const PEERS = {
  'sprintf-js': {
    syntax: /^%([1-9]\d*\$)?\+?0?-?\d*(\.\d+)?[bcdiefgosuxX]$/,
    load: async () => (await import('sprintf-js')).sprintf,
  },
  printj: {
    syntax: /^%(\d+\$)?[-+ #0']*(\d+|\*(\d+\$)?)?(\.(\d*|\*(\d+\$)?))?(hh?|ll?|[LqjzZt])?[aAbcdeEfFgGiosuxX]$/,
    load: async () => (await import('printj')).default.sprintf,
  },
  'fast-printf': {
    syntax: /^%(\d+\$|([-+0]|-\+)?([1-9]\d*)?)(\.\d+)?[cdieEfosux]$/,
    load: async () => (await import('fast-printf')).printf,
    // Its %c takes the character, not its code.
    adapt: characterArguments,
  },
  '@stdlib/string-format': {
    syntax: /^%([1-9]\d*\$)?[-+ #0]*(\d+|\*)?(\.(\d*|\*))?[bcdieEfFgGosuxX]$/,
    load: async () => (await import('@stdlib/string-format')).default,
  },
};
