import { MAX_LATIN1_BYTES } from '../strings/latin1.js';

/** The most segments in a UniConf key. */
export const MAX_KEY_DEPTH = 1024;

/** How many generators may be stacked on one another, by constructors, mounts or a moniker. */
export const MAX_GENERATOR_NESTING = 64;

/** The longest moniker, in bytes: 2^16. */
export const MAX_MONIKER_BYTES = 0x10000;

/** The largest ini file, and the longest UniConf key, value or Tcl word, in bytes: 2^26. */
export const MAX_INI_BYTES = MAX_LATIN1_BYTES;

/** The most keys in an ini file, counting sections and other ancestors, and the most entries for them: 2^20. */
export const MAX_INI_KEYS = 0x100000;

/** How many of a file's dropped lines are reported one by one. */
export const MAX_INI_WARNINGS = 10_000;

/** The most key segments, summed over its tries, that one wildcard search may look up: 2^22. */
export const MAX_WILDCARD_WORK = 0x400000;
